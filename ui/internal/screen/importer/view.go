package importer

import (
	"cmp"
	"image"
	"path/filepath"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/layout"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// boxes are the parts of the screen. They depend only on its size, so that nothing moves from under a finger.
type boxes struct {
	tableBox, mapBox, readingBox image.Rectangle
	origin                       image.Point // Where the screen starts in the whole grid.
}

func (m *model) SetSize(width, height int) {
	body := cells.Box(0, 0, width, height)
	if layout.Tall(body) {
		layout.Stack(body,
			layout.Row{Box: &m.tableBox, Least: 7, Wanted: 14, Grows: true},
			layout.Row{Box: &m.readingBox, Least: 9, Wanted: 10, Rank: 1},
			layout.Row{Box: &m.mapBox, Least: 7, Wanted: 12, Rank: 2, Grows: true})
	} else {
		var top image.Rectangle
		top, m.readingBox = cells.CutBottom(body, min(7, height/2))
		m.tableBox, m.mapBox = cells.CutRight(top, 2*width/5)
	}
	if m.tableBox.Dy() > 3 { // Before the size is known, that would scroll the first rows away.
		m.visibleRows()
	}
	m.Board.Place(board.Layout{})
	m.Sliders.Place(image.Rectangle{})
}

func (m *model) Header(g cells.Grid) {
	state := ink.Error.In("✗ not read ")
	if m.attempt.Err == nil {
		state = ink.NATS.In("✓ " + format.Count(m.attempt.Instance.Len(), "city", "cities") + " ")
	}
	name := ansi.Truncate(filepath.Base(m.task.Source), 30, "…")
	if name == "-" {
		name = "standard input"
	}
	screen.DrawHeader(g, []cells.Piece{
		screen.Brand,
		cells.Ranked(2, ink.Plain.In(" "+name).Bold()),
		cells.Ranked(8, ink.Dim.In(" · how should it be read?")),
	}, []cells.Piece{cells.Ranked(0, state.Bold())})
}

func (m *model) View(g cells.Grid) {
	m.buttons = nil
	m.origin = g.Bounds().Min
	m.drawTable(g.Part(m.tableBox))
	m.drawMap(g.Part(m.mapBox))
	m.drawReading(g.Part(m.readingBox))
}

// A drawnMap is the picture of some places, kept until they or its grid change.
type drawnMap struct {
	cells.Canvas
	places *panel.Map
	size   image.Point
	can    cells.Abilities
}

func (m *model) drawMap(frame cells.Grid) {
	g := frame.Frame(ink.Border)
	if m.places == nil {
		lines := g.Wrap("The cities appear here once the table is read.", max(g.W-4, 1))
		for i, line := range lines {
			text := ink.Dim.In(line)
			g.Text((g.W-g.Width(text))/2, (g.H-len(lines))/2+i, text)
		}
		frame.Caption(cells.Title("Map"), picture.Captions{})
		return
	}
	if g.W == 0 {
		return
	}
	d := &m.drawn
	if d.places != m.places || d.size != g.Size() || d.can != g.Abilities {
		d.places = m.places
		d.size = g.Size()
		d.can = g.Abilities
		d.Set(m.describeMap(g), g)
	}
	d.Draw(g)
	frame.Caption(cells.Title("Map"), d.Picture.Captions)
}

func (m *model) describeMap(g cells.Grid) picture.Picture {
	v := panel.Input{Run: &panel.Run{Map: m.places}}
	v.Size = g.Size()
	v.Fine = g.Pixels
	p := v.Sheet()
	p.Spacing = 0 // The land shows whether latitude and longitude are the right way round, so it is always drawn.
	names := picture.Names{At: v.At, Name: v.Label, Style: ink.Style{Ink: ink.Dim}, Most: g.W*g.H/30 + 2}
	p.Marks = []picture.Mark{v.Cities(), names}
	if v.Layout.Estimated {
		p.Add(ink.Dim, "estimated from distances")
	}
	return p
}

// drawReading shows the choices, what came of them, and the flags that do the same.
func (m *model) drawReading(frame cells.Grid) {
	g := frame.Frame(ink.Border)
	g = g.Part(cells.Box(1, 0, g.W-2, g.H))
	frame.Caption(cells.Title("Reading"), picture.Captions{})
	if g.W == 0 {
		return
	}
	m.drawNextStep(frame)
	top := m.drawSettings(g)
	var flags []string
	if written := flagsOf(m.choice); written != "" {
		flags = g.Wrap(written, g.W-len("flags "))
		flags = flags[:min(len(flags), max(g.H-top-1, 1))]
		g.Text(0, g.H-len(flags), ink.Dim.In("flags "))
	}
	for i, line := range flags {
		g.Text(len("flags "), g.H-len(flags)+i, ink.Best.In(line).Bold())
	}
	drawClipped(g.Part(cells.Box(0, top, g.W, g.H-top-len(flags))), m.remarks())
}

// drawNextStep draws a button on the frame: to open a table that has been read,
// or to try the advice for one that has not.
func (m *model) drawNextStep(frame cells.Grid) {
	label := ink.NATS.In("  Open  ")
	action := m.accept
	if m.attempt.Err != nil {
		if m.attempt.Advice == nil {
			return
		}
		label = ink.Accent.In(" Try it ")
		action = m.takeAdvice
	}
	label.Style.Reverse = true
	width := frame.Width(label)
	frame.TextRight(frame.W-2, 0, label.Bold())
	m.addButton(frame, cells.Box(frame.W-width-3, 0, width+3, 1), action)
}

// drawClipped draws paragraphs, and ends in an ellipsis if they do not fit.
func drawClipped(g cells.Grid, paragraphs []ink.Span) {
	var lines []ink.Span
	for _, paragraph := range paragraphs {
		for _, line := range g.Wrap(paragraph.Text, max(g.W, 1)) {
			lines = append(lines, ink.Span{Text: line, Style: paragraph.Style})
		}
	}
	for y, line := range lines[:min(len(lines), g.H)] {
		if y == g.H-1 && len(lines) > g.H {
			line.Text += " …"
		}
		g.Text(0, y, line)
	}
}

// drawSettings draws a button for each choice, as words in a paragraph, and returns the row after them.
func (m *model) drawSettings(g cells.Grid) int {
	const gap = 2
	var at image.Point
	add := func(action func() message.Msg, spans ...ink.Span) {
		width := g.Width(spans...)
		if at.X > 0 && at.X+width > g.W {
			at = image.Pt(0, at.Y+1)
		}
		g.Text(at.X, at.Y, spans...)
		m.addButton(g, cells.Box(at.X, at.Y, width+1, 1), action)
		at.X += width + gap
	}
	setting := func(key, name, chosen, found string, action func() message.Msg) {
		value := ink.Accent.In(chosen + " ▾").Bold()
		if chosen == "" {
			value = ink.Plain.In(cmp.Or(found, automatic) + " ▾")
		}
		add(action, ink.Plain.In(key).Bold(), ink.Dim.In(" "+name+" "), value)
	}
	var shape, metric string
	if m.places != nil {
		shape = m.attempt.Instance.Reading().Format
		metric = strings.Replace(m.attempt.Instance.Metric(), "EXPLICIT", "as given", 1)
	}
	if m.table.Sheets != nil {
		setting("t", "sheet", sheetName(m.choice.sheet), sheetName(m.table.Sheet), m.sheetMenu)
	}
	setting("L", "lines", ansi.Truncate(m.choice.lines.String(), 14, "…"), "all", m.linesMenu)
	setting("s", "shape", m.choice.shape, shape, m.shapeMenu)
	setting("m", "metric", m.choice.metric, metric, m.metricMenu)
	return at.Y + 1
}

// remarks returns the error, or else the doubts and the other notes, or else why the table is read as it is.
func (m *model) remarks() (remarks []ink.Span) {
	if partner := m.choice.missingPartner(); partner != "" {
		return []ink.Span{ink.Accent.In("Now choose the column of " + partner + ".")}
	}
	if m.attempt.Err != nil {
		_, cause, named := strings.Cut(m.attempt.Err.Error(), filepath.Base(m.task.Source)+": ")
		if !named {
			cause = strings.TrimPrefix(m.attempt.Err.Error(), "standard input: ")
		}
		return []ink.Span{ink.Error.In(cause)}
	}
	for _, doubt := range m.attempt.Doubts {
		remarks = append(remarks, ink.Accent.In(doubt))
	}
	for _, note := range m.attempt.Instance.Notes() {
		if !slices.Contains(m.attempt.Doubts, note) {
			remarks = append(remarks, ink.Dim.In(note))
		}
	}
	if remarks == nil {
		return []ink.Span{ink.Dim.In(strings.Join(m.attempt.Instance.Reading().Evidence, "; "))}
	}
	return remarks
}
