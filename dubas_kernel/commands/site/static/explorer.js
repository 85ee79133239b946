// Sliders, buttons and links of the explorers in a page. They always tell of the frame on show.
(() => {
  const PLAY_TIME = 4000; // ms
  const KEYS = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, PageUp: 5, PageDown: -5 };

  class Explorer {
    constructor(root) {
      this.root = root;
      this.inputs = [...root.querySelectorAll("input, select")];
      this.words = this.inputs.map((input) => JSON.parse(input.dataset.words ?? "null"));
      this.picture = this.part("picture");
      this.whole = this.picture.getAttribute("viewBox");
      this.panel = -1;
    }

    part(name) {
      return this.root.querySelector(`.explorer-${name}`);
    }

    action(label) {
      return this.root.querySelector(`[data-action="${label}"]`);
    }

    say(words) {
      this.saidFor = -1;
      if (this.part("note").textContent !== words) this.part("note").textContent = words;
    }

    load() {
      this.say("Loading the sliders…");
      const script = document.createElement("script");
      script.src = this.root.dataset.frames;
      script.onerror = () => this.say("The sliders could not be loaded. Reload the page.");
      document.body.append(script);
    }

    async start(base64) {
      const spans = this.inputs.map((input, i) => this.words[i] ? null : [+input.min, +input.max]);
      this.frames = await globalThis.StoredFrames.unpack(base64, spans);
      this.go({ values: this.frames.button("Reset"), kept: [] });
      this.inputs.forEach((input, control) => {
        input.addEventListener("input", () => this.drag(control, +input.value));
        if (spans[control]) input.addEventListener("keydown", (key) => this.step(control, key));
      });
      for (const button of this.root.querySelectorAll("button")) {
        const { action, preset } = button.dataset;
        button.addEventListener("click", () => action ? this[`on${action}`]() : this.press(preset));
      }
      this.picture.addEventListener("click", () => {
        if (this.action("Enlarge").offsetParent) this.onEnlarge();
      });
      this.root.querySelector("fieldset").disabled = false;
      this.root.classList.add("ready");
      this.follow();
    }

    show(frame) {
      const targets = [
        [this.picture.firstElementChild, "innerHTML"],
        [this.picture.lastElementChild, "innerHTML"],
        ...["headings", "remarks", "code"].map((name) => [this.part(name), "textContent"]),
      ];
      frame.texts.forEach((text, i) => {
        const [element, property] = targets[i];
        if (text !== this.frame?.texts[i]) element[property] = this.frames.text(text);
      });
      this.frame = frame;
      this.inputs.forEach((input, control) => {
        input.value = frame.values[control];
        if (input.type !== "range") return;
        input.previousElementSibling.textContent = this.readout(control);
        input.setAttribute("aria-valuetext", this.readout(control));
      });
      // It never shrinks, so the sliders below stay under the finger.
      const headings = this.part("headings");
      headings.style.minHeight = `${headings.offsetHeight}px`;
    }

    readout(control) {
      const value = this.frame.values[control];
      if (this.words[control]) return this.words[control][value];
      const usual = value.toFixed(+this.inputs[control].dataset.decimals);
      return (+usual === value ? usual : `${+value.toPrecision(6)}`).replace("-", "−");
    }

    // Shows the frame, and owns up to whatever is not as wanted. The `free` control may differ.
    go(wanted, frame = this.frames.nearest(wanted), free = -1) {
      this.show(frame);
      const jumped = frame.values.map((value, i) => i !== free && value !== wanted.values[i]);
      const changes = this.inputs.flatMap((input, i) =>
        jumped[i] ? [`${input.labels[0].textContent} = ${this.readout(i)}`] : []
      );
      if (frame.kept.join(";") !== wanted.kept.join(";")) changes.push("no kept curve");
      if (free >= 0 && free === this.saidFor && !changes.length) return; // it holds for this drag
      this.inputs.forEach((input, i) => input.parentElement.classList.toggle("jumped", jumped[i]));
      this.say(changes.length ? `Not stored. The nearest case has ${changes.join(" and ")}.` : "");
      this.saidFor = free;
    }

    drag(control, value) {
      this.stop();
      this.go(this.frame, this.frames.moved(this.frame, control, value), control);
      this.remember();
    }

    step(control, event) {
      if (!(event.key in KEYS) || event.altKey || event.metaKey) return;
      event.preventDefault();
      const [count, now] = [KEYS[event.key], this.frame.values[control]];
      const stops = this.frames.track(this.frame, control).map((frame) => frame.values[control]);
      const ahead = count > 0 ? stops.filter((x) => x > now) : stops.filter((x) => x < now).reverse();
      if (ahead.length) this.drag(control, ahead.slice(0, Math.abs(count)).at(-1));
    }

    press(label) {
      this.stop();
      this.go({ values: this.frames.button(label), kept: label === "Reset" ? [] : this.frame.kept });
      this.remember();
    }

    onPlay() {
      if (this.timer) return this.stop();
      const control = this.inputs.findIndex((input) => input.name === this.root.dataset.plays);
      const track = [...this.frames.track(this.frame, control)];
      const next = () => {
        this.go(this.frame, track.shift(), control);
        if (!track.length) this.stop();
      };
      this.timer = setInterval(next, PLAY_TIME / track.length);
      this.action("Play").textContent = "Stop";
      next();
    }

    stop() {
      if (!this.timer) return;
      clearInterval(this.timer);
      this.timer = null;
      this.action("Play").textContent = "Play";
      this.remember();
    }

    onKeep() {
      const { values, kept } = this.frame;
      if (kept.some((other) => other.join() === values.join())) return;
      const frame = this.frames.exact({ values, kept: [...kept, values] });
      if (!frame) return this.say("Here, Keep works after Reset and where a question asks for it.");
      this.stop();
      this.go(frame);
      this.remember();
    }

    onEnlarge() {
      const panels = JSON.parse(this.root.dataset.panels);
      const [, , width, height] = this.whole.split(" ");
      this.panel = this.panel + 1 < panels.length ? this.panel + 1 : -1;
      const [left, share, top] = panels[this.panel] ?? [0, 1, 0];
      const box = [left * width, top * height, share * width, (1 - top) * height];
      this.picture.setAttribute("viewBox", box.join(" "));
      const last = this.panel === panels.length - 1;
      this.action("Enlarge").textContent = this.panel < 0 ? "Enlarge" : last ? "Whole" : "Next part";
    }

    onCode() {
      this.part("code").hidden = !this.part("code").hidden;
      this.action("Code").setAttribute("aria-expanded", !this.part("code").hidden);
    }

    async onLink() {
      history.replaceState(null, "", this.link());
      try {
        await navigator.clipboard.writeText(location.href);
        this.say(`Copied: ${location.href}`);
      } catch {
        this.say(`This case is at ${location.href}`);
      }
    }

    // Browsers limit how often the address may change, so wait for the slider to rest.
    remember() {
      clearTimeout(this.resting);
      this.resting = setTimeout(() => history.replaceState(null, "", this.link()), 300);
    }

    link() {
      const start = this.frames.button("Reset");
      const query = (values) =>
        new URLSearchParams(values.flatMap((value, i) =>
          value === start[i] ? [] : [[this.inputs[i].name, this.words[i]?.[value] ?? value]]
        ));
      const setting = query(this.frame.values);
      for (const values of this.frame.kept) setting.append("kept", query(values));
      return `#${this.root.id}?${setting}`.replace(/\?$/, "");
    }

    follow() {
      const [, name, query] = location.hash.match(/^#([^?]*)\??(.*)/) ?? [];
      if (name !== this.root.id || !this.frames) return;
      const unknown = [];
      const read = (text) => {
        const values = [...this.frames.button("Reset")];
        for (const [key, word] of new URLSearchParams(text)) {
          const i = this.inputs.findIndex((input) => input.name === key);
          const value = this.words[i] ? this.words[i].indexOf(word) : Number(word || NaN);
          if (i >= 0 && (this.words[i] ? value >= 0 : Number.isFinite(value))) values[i] = value;
          else if (key !== "kept") unknown.push(`${key} = ${word}`);
        }
        return values;
      };
      this.stop();
      clearTimeout(this.resting);
      this.go({ values: read(query), kept: new URLSearchParams(query).getAll("kept").map(read) });
      if (unknown.length) this.say(`The link has ${unknown.join(" and ")}, which is unknown here.`);
      this.root.scrollIntoView({ behavior: "instant" });
    }
  }

  const explorers = [...document.querySelectorAll(".explorer")].map((root) => new Explorer(root));
  globalThis.dubasFrames = (name, base64) => {
    const explorer = explorers.find(({ root }) => root.id === name);
    explorer.start(base64).catch((error) => explorer.say(`The sliders failed to start: ${error}`));
  };
  addEventListener("hashchange", () => explorers.forEach((explorer) => explorer.follow()));
  addEventListener("load", () => explorers.forEach((explorer) => explorer.load()));
})();
