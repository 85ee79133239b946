// The stored frames of one explorer, and which of them answers a move. Nothing is computed here.
// A case holds a number for each control; a frame is a case, the kept cases, and its picture.
globalThis.StoredFrames = class {
  static async unpack(base64, spans) {
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    return new this(await new Response(stream).json(), spans);
  }

  // `spans` has each slider's low and high end, and null for a choice.
  constructor(data, spans) {
    this.data = data;
    this.spans = spans;
    this.all = data.frames.map(([own, kept, ...texts]) => ({
      values: data.cases[own],
      kept: kept.map((index) => data.cases[index]),
      texts,
    }));
    this.tracks = spans.map((_, control) => this.#tracksOf(control));
  }

  text(index) {
    let line = 0;
    return this.data.texts[index].map((step) => this.data.lines[(line += step)]).join("\n");
  }

  button(label) {
    return this.data.cases[this.data.buttons[label]];
  }

  exact(wanted) {
    const frame = this.nearest(wanted);
    return this.distance(frame, wanted) === 0 ? frame : null;
  }

  nearest(wanted, frames = this.all, free = -1) {
    return this.#least(frames, (frame) => this.distance(frame, wanted, free));
  }

  // The frames that a slider runs through from here, or from as near here as is stored.
  track(from, control) {
    return this.#least(this.tracks[control], (track) => this.distance(track[0], from, control));
  }

  moved(from, control, value) {
    if (!this.spans[control]) {
      return this.nearest(from, this.all.filter((f) => f.values[control] === value), control);
    }
    const track = this.track(from, control);
    return this.#least(track, (frame) => Math.abs(frame.values[control] - value));
  }

  // Each control that differs counts a little for that, and more the further it has to go.
  distance(frame, wanted, free = -1) {
    const gaps = this.spans.map((span, control) => {
      const gap = control === free ? 0 : Math.abs(frame.values[control] - wanted.values[control]);
      return gap && 0.05 + (span ? gap / (span[1] - span[0]) : 1);
    });
    const lost = frame.kept.join(";") === wanted.kept.join(";") ? 0 : frame.kept.length ? 99 : 0.5;
    return gaps.reduce((sum, gap) => sum + gap, lost);
  }

  #tracksOf(control) {
    const span = this.spans[control];
    if (!span) return [];
    const groups = new Map();
    for (const frame of this.all) {
      const others = [frame.values.filter((_, i) => i !== control), ...frame.kept].join(";");
      if (!groups.has(others)) groups.set(others, []);
      groups.get(others).push(frame);
    }
    const tracks = [...groups.values()];
    const at = (frame) => frame.values[control];
    for (const track of tracks) track.sort((a, b) => at(a) - at(b));
    const fewest = Math.min(5, Math.max(...tracks.map((track) => track.length)));
    const whole = (track) => at(track[0]) <= span[0] && at(track.at(-1)) >= span[1];
    return tracks.filter((track) => track.length >= fewest && whole(track));
  }

  #least(items, cost) {
    const costs = items.map(cost);
    return items[costs.indexOf(Math.min(...costs))];
  }
};
