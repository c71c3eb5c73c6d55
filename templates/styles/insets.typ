// Each formula or figure is set on a page of its own size. WeasyPrint leaves a box for it.
#set page(width: auto, height: auto, margin: 0.6pt, fill: none)
#set text(font: "STIXGeneral", size: 10.5pt, top-edge: "bounds", bottom-edge: "bounds")
#show math.equation: set text(font: ("STIX Two Math", "STIXGeneral"), top-edge: "bounds", bottom-edge: "bounds")
#set par(leading: 5pt, spacing: 0pt)

// Thickened, since bold digits are other characters, which a search of the PDF would not find.
#let answer(body) = text(stroke: 0.3pt, body)

// Too wide by a little, it shrinks; by more, it breaks at its operators.
#let fitted(body, limit) = {
  let width = measure(body).width
  if width <= limit { body } else if width <= 1.12 * limit { scale(limit / width * 100%, reflow: true, box(body)) } else {
    let lines = block(width: limit, par(hanging-indent: 1.6em, body))
    let unbroken = measure(lines).height < 1.05 * measure(body).height
    if unbroken { scale(limit / width * 100%, reflow: true, box(body)) } else { lines }
  }
}

#let displayed(body, limit) = context {
  let width = measure(body).width
  if width <= limit { body } else { scale(limit / width * 100%, reflow: true, box(body)) }
}

// The link carries the height above the baseline out to the layout.
#let inline(body) = context {
  let above = measure({
    // Only as much of a formula as the leading can hide is cut off at the baseline.
    set par(leading: 200pt)
    show math.equation: set text(bottom-edge: "baseline")
    set text(bottom-edge: "baseline")
    body
  }).height
  box(place(link("above:" + str(above.pt()), box(width: 1pt, height: 1pt))))
  body
}

#let listed(heading, items, limit) = block(width: limit, par[#heading #items.map(box).join[, ]])

// A worked step: on one line if it fits, else a side to a line, the result joining the last if it can.
#let worked(whole, symbol, sides, limit) = context {
  if measure(whole).width <= limit { whole } else {
    let sides = sides()
    let room = limit - measure(symbol).width - 3pt
    let rows = ()
    for side in sides {
      if rows.len() > 1 and measure(rows.last() + h(3pt) + side).width <= room {
        rows.last() += h(3pt) + side
      } else { rows.push(side) }
    }
    stack(
      spacing: 5pt,
      ..rows.enumerate().map(((index, row)) => if index == 0 { fitted(symbol + h(3pt) + row, limit) } else {
        pad(left: limit - room, fitted(row, room))
      }),
    )
  }
}
