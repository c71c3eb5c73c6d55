// Compares an answer with the tables that the marker made. No tolerance or marking rule is kept here.

// A range is its two ends, then the roundings outside them that pass too.
function isInRange([low, high, ...roundings], reading, wraps) {
  const turns = wraps ? Math.round((reading.value - (low + high) / 2) / wraps) : 0;
  const value = reading.value - turns * (wraps || 0);
  return (low <= value && value <= high) || roundings.includes(reading.written);
}

// `isBlank` tells whether an earlier step was passed over, so that a slip could have been made in it.
function compare(step, typed, shared, isBlank) {
  if (!typed.trim()) return { verdict: "blank" };
  const isChoice = typeof step.right === "string";
  const readings = isChoice ? [] : readNumber(typed, shared.units[step.unit]);
  if (!isChoice && !readings.length) return { verdict: "unread" };
  const matching = (answer) => readings.find((reading) => isInRange(answer, reading, step.wraps));
  const matches = (answer) => (isChoice ? answer === typed : matching(answer));
  if (matches(step.right)) return { verdict: "right", value: isChoice ? typed : matching(step.right).value };
  const slip = step.slips.find(([answer, , at]) => (!at || isBlank(at)) && matches(answer));
  return { verdict: "wrong", mistake: slip ? shared.sentences[slip[1]] : "" };
}
