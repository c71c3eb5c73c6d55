// Puts each variant on the page, and shows verdicts and marks.

const shared = JSON.parse(document.getElementById("shared").textContent);
const all = (parent, selector) => Array.from(parent.querySelectorAll(selector));
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const marksText = (marks) => String(Math.round(marks * 100 + 1e-6) / 100);

function setText(element, text) {
  if (element && element.textContent !== text) element.textContent = text;
}

function showTotal(variant, marks, label) {
  setText(variant.querySelector(".total"), `${label}: ${marksText(marks)} of ${variant.dataset.marks}`);
}

function wrongMessage(box, boxes, code) {
  const earlier = boxes.filter((other) => box.step.restsOn.includes(other.step.name));
  const fullMarker = code ? `splitmark check ${code} does` : "an examiner does";
  const slipped = earlier.find((other) => other.verdict === "wrong" && !other.shown);
  if (slipped) {
    const mistake = box.mistake ? `If not: ${box.mistake} ` : "";
    return `✗ Not the key's value, but it may follow from your step ${slipped.number}. ${mistake}` +
      `Mend step ${slipped.number} first. This page cannot carry a slip forward; ${fullMarker}.`;
  }
  if (box.mistake) return `✗ Not right. ${box.mistake}`;
  if (earlier.some((other) => other.verdict === "right" && isRounded(other))) {
    return "✗ Not the key's value. If you rounded an earlier step, work on from the key's value there: " +
      `this page cannot allow for your rounding; ${fullMarker}.`;
  }
  return "✗ Not right. Try again.";
}

// It decides only which advice to give.
function isRounded({ value, step }) {
  return typeof value === "number" && Math.abs(value - step.key) > Math.abs(step.key) / 2000;
}

function message(box, boxes, code) {
  const { step, verdict } = box;
  const isChoice = typeof step.right === "string";
  if (verdict === "wrong") return wrongMessage(box, boxes, code);
  if (verdict === "right") return isChoice ? "✓ Right." : `✓ Right. The key has ${step.keyText}.`;
  if (verdict === "blank") return isChoice ? "Choose one first." : "Type a number first.";
  return `That could not be read, so it is not marked. Type one number${step.unit ? `, in ${step.unit}` : ""}, ` +
    "such as 12.5 or 1.2e3.";
}

function showMarks(variant, boxes) {
  const earned = new Map();
  for (const box of boxes.filter((each) => each.verdict === "right" && !each.shown)) {
    for (const [name, marks] of Object.entries(box.step.earns)) {
      const other = boxes.find((each) => each.step.name === name);
      if (!other || other === box || (other.verdict === "blank" && !other.shown)) earned.set(name, marks);
    }
  }
  showTotal(variant, sum([...earned.values()]), "Marks");
  for (const box of boxes) {
    const marks = earned.get(box.step.name);
    const text = marks ? `Earned ${marksText(marks)}${box.verdict === "blank" ? ", by a later step" : ""}` : "";
    setText(box.form.querySelector(".earned"), box.shown ? "Shown: no marks" : text);
    earned.delete(box.step.name);
  }
  setText(variant.querySelector(".data .earned"), earned.size ? `Earned ${marksText(sum([...earned.values()]))}` : "");
}

function startSteps(variant) {
  const code = variant.querySelector(".about code")?.textContent;
  const boxes = all(variant, ".step").map((form, index) => {
    const step = JSON.parse(form.querySelector("script").textContent);
    return { form, step, number: index + 1, verdict: "blank", shown: false };
  });
  const isBlank = (name) => boxes.some((box) => box.step.name === name && box.verdict === "blank" && !box.shown);
  for (const box of boxes) {
    const field = box.form.querySelector("input[inputmode]");
    const status = box.form.querySelector(".verdict");
    const settle = (outcome, isTold) => {
      Object.assign(box, outcome);
      status.className = `verdict ${isTold ? box.verdict : ""}`;
      status.textContent = isTold ? message(box, boxes, code) : "";
      field?.setAttribute("aria-invalid", box.verdict === "wrong" || box.verdict === "unread");
      showMarks(variant, boxes);
    };
    box.form.addEventListener("submit", (event) => {
      event.preventDefault();
      const typed = (field || box.form.querySelector(":checked"))?.value || "";
      settle(compare(box.step, typed, shared, isBlank), true);
      // Advice to mend this step must not outlast the mending.
      for (const other of boxes.filter((each) => each.verdict === "wrong")) {
        setText(other.form.querySelector(".verdict"), message(other, boxes, code));
      }
    });
    // A verdict must never stand beside an answer that it was not given for.
    box.form.addEventListener("input", () => settle({ verdict: "blank" }, false));
    // The number pad of some phones has no minus key.
    box.form.querySelector(".sign")?.addEventListener("click", () => {
      const text = field.value.trim();
      field.value = /^[-−–]/.test(text) ? text.slice(1) : `-${text.replace(/^\+/, "")}`;
      settle({ verdict: "blank" }, false);
      field.focus();
    });
    box.form.querySelector(".reveal").addEventListener("toggle", (event) => {
      if (event.target.open && box.verdict !== "right") box.shown = true;
      showMarks(variant, boxes);
    });
  }
  showMarks(variant, boxes);
}

function startChecklist(variant) {
  const count = () => {
    const routes = {};
    for (const point of all(variant, ".point")) {
      const { route, wanted, each } = point.dataset;
      routes[route] = (routes[route] || 0) + Math.min(all(point, ":checked").length, wanted) * each;
    }
    showTotal(variant, Math.max(0, ...Object.values(routes)), "Marks, by your ticks");
  };
  variant.addEventListener("change", count);
  count();
}

function startVariant(template) {
  const variant = document.importNode(template.content.firstElementChild, true);
  for (const image of all(variant, "img")) image.src = shared.pictures[image.dataset.picture];
  (variant.querySelector(".checklist") ? startChecklist : startSteps)(variant);
  return variant;
}

for (const section of all(document, "main > section")) {
  const templates = all(section, "template");
  const started = [];
  let position = 0;
  const show = () => {
    started[position] = started[position] || startVariant(templates[position]);
    section.querySelector(".stage").replaceChildren(started[position]);
  };
  section.querySelector(".another")?.addEventListener("click", () => {
    position = (position + 1) % templates.length;
    show();
    section.querySelector("h2").focus();
    section.scrollIntoView();
  });
  show();
}
document.getElementById("no-script").remove();
