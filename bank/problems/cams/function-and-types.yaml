title: What a cam does, and the kinds of cam
outcome: CO4
level: understand
question: What do a cam and its follower do? Give one use, and describe three kinds of cam with a sketch of each.
answer: |
  A **cam** is a shaped member, usually rotating at a steady speed, that gives a chosen reciprocating or oscillating
  motion to a **follower** by direct contact. The two form a higher pair. Cams work the valves of engines, and are used
  in automatic machine tools and in textile and printing machines.

  - **Radial or disc cam.** The follower bears on the edge of a plate, and moves in a plane perpendicular to the axis
    of the cam.
  - **Cylindrical cam.** The follower rides in a groove cut round a drum, and moves parallel to the axis of the cam.
  - **Wedge or translating cam.** The cam slides to and fro, and its sloping profile lifts the follower.
figure: {template: cam-types, show: key}
rubric:
  - point: A cam gives a follower a chosen motion by contact
    marks: 1
    terms: [follower, reciprocating | oscillating | motion]
  - {point: One use, marks: 0.5, terms: valve | engine | machine tool | lathe | textile | printing | pump}
  - {point: Radial cam, marks: 1, terms: [radial | disc | disk | plate, perpendicular | right angle]}
  - {point: Cylindrical cam, marks: 1, terms: [cylindrical | drum | barrel, parallel | groove]}
  - {point: 'Wedge cam, or any other kind', marks: 1, terms: wedge | translating | spiral | spherical | conjugate}
  - {point: A sketch of each kind, marks: 1.5}
scheme: Def 1.5 + Exp 3 + Fig 1.5
