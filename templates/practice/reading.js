// Reads what a phone's keyboard gives. Whatever is not plainly one number is left unread, never called wrong.

// Each way to write digits, with its grouping mark and its decimal mark. "1,234" fits two.
const FORMS = [
  [/^\d*\.?\d*$/, "", "."],
  [/^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, ",", "."],
  [/^[1-9]\d?(,\d\d)+,\d{3}(\.\d*)?$/, ",", "."],
  [/^\d+,\d+$/, ".", ","],
  [/^[1-9]\d{0,2}(\.\d{3})+,\d+$/, ".", ","],
  [/^[1-9]\d{0,2}(\.\d{3}){2,}$/, ".", ","],
  [/^([1-9]\d{0,2}( \d{3})+|[1-9]\d?( \d\d)+ \d{3})([.,]\d*)?$/, " ", ","],
];
const NUMBER = /^([-+]?) ?(\d(?:[., ]?\d)*\.?|\.\d+)(?: ?e ?([-+]?\d\d?)| ?[x×*·] ?10 ?(?:\^|\*\*) ?\(?([-+]?\d\d?)\)?)?(.*)$/i;
const FRACTION = /^([-+]?) ?(\d+(?:\.\d+)?) ?\/ ?(\d+(?:\.\d+)?)(.*)$/;

function plainText(typed) {
  return typed
    .replace(/[⁻⁺⁰¹²³⁴-⁹]+/g, "^$&")
    .replace(/[¼-¾⅐-⅞]/g, "?")
    .replace(/[º˚]/g, "°")
    .normalize("NFKC")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => digit.charCodeAt(0) % 16)
    .replace(/(?=\p{Nd})[\u0966-\u0d6f]/gu, (digit) => (digit.charCodeAt(0) % 16) - 6)
    .replace(/\u066b/g, ".")
    .replace(/[\u200b-\u200f]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

// Each thing that the text may mean. `written` keeps its precision: 1.20 is "120e-2".
function readNumber(typed, unitSpellings) {
  const text = plainText(typed);
  const isOwnUnit = (rest) => !rest || unitSpellings.includes(rest.replace(/[\s.·⋅*^-]/g, "")) && !/^ ?-/.test(rest);
  const fraction = FRACTION.exec(text);
  if (fraction) {
    const value = Number(fraction[1] + fraction[2]) / Number(fraction[3]);
    return Number.isFinite(value) && isOwnUnit(fraction[4]) ? [{ value }] : [];
  }
  const number = NUMBER.exec(text);
  if (!number || !isOwnUnit(number[5])) return [];
  const [, sign, digits, exponent, raised] = number;
  return FORMS.filter(([form]) => form.test(digits)).map(([, grouping, point]) => {
    const [whole, places = ""] = digits.split(grouping).join("").replace(point, ".").split(".");
    const figures = (whole + places).replace(/^0+(?=\d)/, "");
    const written = `${sign === "-" ? "-" : ""}${figures}e${Number(exponent || raised || 0) - places.length}`;
    return { value: Number(written), written };
  });
}
