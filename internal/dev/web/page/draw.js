// The steps of a drawing. Package ui/internal/canvas writes them, and says what follows each.
const Step = { clip: 1, stroke: 2, fill: 3, box: 4, clear: 5, character: 6 };

/**
 * Carries out the steps of a drawing.
 * @param {CanvasRenderingContext2D} context
 * @param {Float32Array} steps
 * @param {string} font
 */
function draw(context, steps, font) {
  let position = 0;
  let fontInUse = "";
  const next = () => steps[position++];
  /** @returns {[number, number, number, number]} */
  const nextBox = () => [next(), next(), next(), next()];
  const nextColour = () => `#${next().toString(16).padStart(6, "0")}${next().toString(16).padStart(2, "0")}`;

  function tracePaths() {
    context.beginPath();
    for (let paths = next(); paths > 0; paths--) {
      const points = next();
      const x = next();
      const y = next();
      context.moveTo(x, y);
      if (points === 1) {
        context.lineTo(x + 0.01, y); // Not every browser draws the round ends of a line without length.
      }
      for (let i = 1; i < points; i++) {
        context.lineTo(next(), next());
      }
    }
  }

  function writeCharacter() {
    const wanted = next() ? `bold ${font}` : font;
    if (wanted !== fontInUse) {
      context.font = wanted;
      fontInUse = wanted;
    }
    const code = next();
    const notEmoji = code > 0x2000 && code < 0x2c00 ? "\ufe0e" : "";
    context.fillText(String.fromCodePoint(code) + notEmoji, next(), next(), next());
  }

  context.lineCap = "round";
  context.lineJoin = "round";
  context.textAlign = "center";
  context.save();
  while (position < steps.length) {
    switch (next()) {
      case Step.clip:
        context.restore();
        context.save();
        fontInUse = "";
        context.beginPath();
        context.rect(...nextBox());
        context.clip();
        break;
      case Step.stroke:
        context.strokeStyle = nextColour();
        context.lineWidth = next();
        tracePaths();
        context.stroke();
        break;
      case Step.fill:
        context.fillStyle = nextColour();
        tracePaths();
        context.fill();
        break;
      case Step.box:
        context.fillStyle = nextColour();
        context.fillRect(...nextBox());
        break;
      case Step.clear:
        context.clearRect(...nextBox());
        break;
      case Step.character:
        context.fillStyle = nextColour();
        writeCharacter();
        break;
    }
  }
  context.restore();
}
