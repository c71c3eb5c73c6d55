// Conveniences only: every form works without this script.
"use strict";

const POLL_MS = 500;
const TYPING_PAUSE_MS = 500;
const SECOND_CLICK_MS = 4000;
const NO_ANSWER = "Splitmark is not answering. If it has been started again, open the new link that it printed.";

function each(selector, act) {
  document.querySelectorAll(selector).forEach(act);
}

// The cookie is set by now, and the token should not be seen over a shoulder or be copied with a link.
function hideToken() {
  const address = new URL(location.href);
  if (!address.searchParams.has("token")) return;
  address.searchParams.delete("token");
  history.replaceState(null, "", address);
}

function sendOnce(form) {
  const free = () => form.removeAttribute("aria-busy");
  form.addEventListener("submit", (event) => {
    if (form.hasAttribute("aria-busy")) return event.preventDefault();
    form.setAttribute("aria-busy", "true");
    if (!form.dataset.mostBytes) setTimeout(free, SECOND_CLICK_MS);
  });
  form.addEventListener("change", free);
  addEventListener("pageshow", free);
}

async function followProgress(panel) {
  const [stage, count, bar] = ["[data-stage]", "[data-count]", "progress"].map((part) => panel.querySelector(part));
  let job;
  try {
    job = await (await fetch(panel.dataset.progress)).json();
  } catch {
    job = { running: true, stage: NO_ANSWER, total: 0 };
  }
  if (!job.running) return location.replace(panel.dataset.then);
  if (stage.textContent !== job.stage) stage.textContent = job.stage;
  count.textContent = job.total ? `${job.done} of ${job.total}.` : "";
  if (job.total) Object.assign(bar, { max: job.total, value: job.done });
  else bar.removeAttribute("value");
  setTimeout(followProgress, POLL_MS, panel);
}

function takeFiles(form) {
  const zone = form.querySelector(".drop");
  const input = zone.querySelector("input");
  const check = () => {
    const files = [...input.files];
    const most = Number(form.dataset.mostBytes);
    const isOver = files.reduce((sum, file) => sum + file.size, 0) > most;
    input.setCustomValidity(isOver ? `That is over the limit of ${most / 2 ** 20} MB. Send smaller lots.` : "");
    if (form.elements.modified) form.elements.modified.value = files.map((file) => file.lastModified).join(" ");
    return input.reportValidity();
  };
  input.addEventListener("change", check);
  // Anywhere on the page, since a file that misses the box would be opened in place of the app.
  addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  addEventListener("dragleave", () => zone.classList.remove("over"));
  addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    if (!event.dataTransfer.files.length) return;
    if ([...event.dataTransfer.items].some((item) => item.webkitGetAsEntry()?.isDirectory)) {
      input.setCustomValidity("That is a folder. Open it and drop its files, or drop a zip of it.");
      return input.reportValidity();
    }
    input.files = event.dataTransfer.files;
    if (check()) form.querySelector("button").focus();
  });
}

function guardUnsaved(form) {
  form.addEventListener("input", () => (form.dataset.unsaved = "yes"));
  form.addEventListener("submit", () => (form.dataset.unsaved = ""));
  addEventListener("beforeunload", (event) => form.dataset.unsaved && event.preventDefault());
}

function previewAsTyped(form) {
  const text = form.elements.text;
  let timer;
  let asked = 0;
  const preview = async () => {
    const turn = ++asked;
    let page = null;
    try {
      const body = new URLSearchParams(new FormData(form));
      const reply = await fetch(form.getAttribute("action"), { method: "POST", body });
      page = new DOMParser().parseFromString(await reply.text(), "text/html");
    } catch {
      // Told below.
    }
    if (turn !== asked) return;
    if (!page?.getElementById("findings")) {
      document.getElementById("findings").textContent = page?.querySelector("[role=alert]")?.textContent ?? NO_ANSWER;
      return;
    }
    for (const id of ["findings", "preview"]) {
      document.getElementById(id).replaceChildren(...page.getElementById(id).childNodes);
    }
  };
  text.addEventListener("input", () => {
    document.getElementById("flash")?.replaceChildren("Changed since it was saved.");
    document.getElementById("flash")?.classList.remove("good");
    clearTimeout(timer);
    timer = setTimeout(preview, TYPING_PAUSE_MS);
  });
  document.getElementById("findings").addEventListener("click", (event) => {
    const line = Number(event.target.dataset.line);
    if (!line) return;
    event.preventDefault();
    const lines = text.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, before) => sum + before.length + 1, 0);
    text.setSelectionRange(start, start);
    text.focus();
    text.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
  });
}

// Letters act only in the marks box, where they could mean nothing else.
function reviewByKeyboard(form) {
  const marks = form.elements.marks;
  marks.select();
  form.querySelector("[data-suggested]")?.addEventListener("click", (event) => {
    marks.value = event.currentTarget.dataset.suggested;
    marks.focus();
    marks.select();
  });
  marks.addEventListener("keydown", (event) => {
    // A key that is held down must not save the next page too, least of all over another grader's marks.
    if (event.repeat && event.key === "Enter") return event.preventDefault();
    if (event.ctrlKey || event.metaKey || event.altKey || !/^[a-z]$/i.test(event.key)) return;
    event.preventDefault();
    form.querySelector(`[data-key="${event.key.toLowerCase()}"]`)?.click();
  });
}

hideToken();
each("form[method=post]", sendOnce);
each("[data-progress]", followProgress);
each("[data-most-bytes]", takeFiles);
each("[data-unsaved]", guardUnsaved);
each("[data-live-preview]", previewAsTyped);
each("[data-review]", reviewByKeyboard);
