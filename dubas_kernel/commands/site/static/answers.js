// Reads a typed number, and looks up the feedback that Python has tabulated for it.
(() => {
  "use strict";
  const NUMBER = new RegExp(
    "^([+-]?) ?" +
      "(\\d{1,3}(?:[ '’]\\d{3})+|\\d*)" + // 1 265 and 1'265 are one number
      "(?:([.,])(\\d*))?" +
      "(?: ?(?:e|[·*x×] ?10\\^)([+-]?\\d+))?" +
      " ?(.*)$",
    "i",
  );

  function spelling(unit) {
    const plain = unit.normalize("NFKC").replace(/[\s·*^]/g, "").toLowerCase();
    return { "n/mm2": "mpa", percent: "%" }[plain] ?? plain;
  }

  // A number, or a sentence that says why the text is none.
  function read(typed, unit) {
    const text = typed
      .replace(/10([⁻⁰¹²³⁴-⁹]+)/g, (_, power) => `10^${power.normalize("NFKC")}`)
      .replace(/[−–]/g, "-")
      .replace(/\s+/g, " ")
      .trim();
    if (!text) return `Type your answer (${unit}) first.`;
    const [, sign, whole, point, decimals = "", power = "0", rest] = text.match(NUMBER);
    const value = Number(`${sign}${whole.replace(/\D/g, "")}.${decimals}e${power}`);
    const unitFits = !rest || spelling(rest) === spelling(unit);
    if (!Number.isFinite(value) || (!unitFits && !/^[\p{L}%‰°]/u.test(rest))) {
      return `The answer is a single number (${unit}), such as 1234.5, not “${typed.trim()}”.`;
    }
    if (!unitFits) return `“${rest}” is not the unit that is asked for (${unit}).`;
    if (point === "," && /^[1-9]\d{0,2}$/.test(whole) && decimals.length === 3) {
      return `That could mean ${whole}.${decimals} or ${whole}${decimals}. Type the one you mean.`;
    }
    return value;
  }

  for (const form of document.querySelectorAll("form.answer")) {
    const { unit, texts, steps } = JSON.parse(form.dataset.feedback);
    const [field, button, output] = form.elements;
    const feedback = (value) => texts[steps.findLast(([from]) => from <= value)?.[1] ?? 0];
    button.disabled = false;
    field.addEventListener("input", () => output.replaceChildren());
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      const answer = read(field.value, unit);
      output.textContent = typeof answer === "string" ? answer : feedback(answer);
      output.classList.toggle("right", output.textContent.startsWith("✓"));
    });
  }
})();
