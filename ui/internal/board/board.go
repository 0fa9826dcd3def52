// Package board is the four numbered panels of the runs on show: which layers they have, how far the map
// is zoomed and which panel is full screen. Screens share one board, so these choices outlast a change of screen.
package board

import (
	"image"
	"time"

	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/message"
)

// Model is the board.
type Model struct {
	live  *live.Runs
	theme *cells.Theme
	can   cells.Abilities

	pixelsOptional  bool               // Whether there are pixels, and characters too.
	firstCharacters display.Characters // Those that the live view began with.

	runs     map[*live.Configuration]*panel.Run
	prepared *panel.Map // The map of the runs that come next, if it has been worked out.
	ticking  bool       // Whether a timer is set for the next frame of what moves.

	look     panel.Look
	enlarged int   // The number of the panel that is full screen, or 0.
	only     []int // See Only.

	placed  Layout
	drawn   map[place]*drawnPanel
	held    *image.Point // Where the mouse last held the map, or nil.
	dragged bool         // Whether the mouse has moved since its button went down.
}

// New returns the board of some runs.
func New(runs *live.Runs, theme *cells.Theme, options display.Options) *Model {
	return &Model{
		live:  runs,
		theme: theme,
		can:   cells.Abilities{ASCII: options.ASCII, Shaded: theme.Shaded(), Characters: options.Characters},
		look:  panel.Look{Notation: options.Notation, Projector: options.Projector},
		drawn: map[place]*drawnPanel{},

		firstCharacters: options.Characters,
	}
}

// Update follows the runs, and carries out a request.
func (m *Model) Update(msg message.Msg) message.Msg {
	switch msg := msg.(type) {
	case Prepared:
		m.prepared = msg.Map
	case Only:
		m.only = msg.Panels
	case Plain:
		m.look.Layers.Gap = false
		m.look.Layers.Attraction = false
		return live.Profile{On: false}
	case Enlarge:
		m.enlarged = msg.Panel
	case Frame:
		m.look.Viewport = msg.Viewport
	case Pin:
		m.Run().Pin(true)
		if msg.Bounds != (picture.Bounds{}) {
			m.Run().Bounds = msg.Bounds
		}
	case Reset:
		m.enlarged = 0
		m.held = nil
		m.Run().Pin(false)
	case live.Replaced:
		m.replace(msg.NewMap)
	case live.Refreshed:
		m.refresh(0)
	case tick:
		m.ticking = false
		m.refresh(min(time.Since(msg.since), time.Second/4))
	case Pixels:
		m.can.Pixels = m.can.Pixels || !m.pixelsOptional // A change of font does not undo the user's choice.
		m.pixelsOptional = msg.Optional
		m.can.Aspect = msg.Aspect
		m.can.Shaded = true
	case live.UseNotation:
		m.look.Notation = msg.Notation
	case Projector:
		m.look.Projector = msg.On
		palette := m.theme.Palette
		palette.Strong = m.look.Projector
		m.theme.Use(palette)
	}
	if m.ticking || !m.moves() {
		return nil
	}
	m.ticking = true
	return message.Timer{Delay: live.FrameTime, Then: tick{since: time.Now()}}
}

// replace prepares the drawing of the runs that are now on show. It keeps what it has of those that were before.
func (m *Model) replace(newMap bool) {
	in := m.live.Chosen().Snapshot.Instance
	old := m.runs
	for _, run := range old {
		run.Pin(false)
		if run.Instance == in {
			m.prepared = run.Map
		}
	}
	if m.prepared == nil || m.prepared.Instance != in {
		m.prepared = panel.NewMap(in)
	}
	m.runs = map[*live.Configuration]*panel.Run{}
	clear(m.drawn)
	for _, c := range m.live.Configurations() {
		m.runs[c] = m.runFor(c, old)
	}
	if old == nil {
		m.look.Layers = panel.UsualLayers(in)
	} else if newMap {
		usual := panel.UsualLayers(in)
		m.look.Viewport = picture.Viewport{}
		m.look.Layers.Names = usual.Names
		m.look.Layers.Trails = usual.Trails
	}
}

// runFor returns the drawing of a configuration: its old one, a copy of the one that it was forked from, or a new one.
func (m *Model) runFor(c *live.Configuration, old map[*live.Configuration]*panel.Run) *panel.Run {
	if run := old[c]; run != nil {
		return run
	}
	for _, run := range old {
		if run.Snapshot == c.Snapshot {
			return run.Clone()
		}
	}
	run := panel.NewRun(m.prepared, c.Snapshot)
	run.Earlier = c.Earlier
	return run
}

// refresh brings the runs up to date, and lets some time pass for their ants.
func (m *Model) refresh(elapsed time.Duration) {
	clock := panel.Clock{Paused: m.live.Paused(), Zoom: m.look.Viewport.Zoom}
	if m.showsAnts() {
		clock.Pace = m.live.Pace()
	}
	if clock.Paused {
		elapsed = 0
	}
	for c, run := range m.runs {
		run.Profile = c.Profile
		run.Walk(elapsed, clock, time.Now())
		run.Show(c.Snapshot, time.Now())
		run.Walk(0, clock, time.Now()) // The first ants appear with their iteration.
	}
}

func (m *Model) showsAnts() bool { return m.look.Layers.Ants && m.enlarged <= Tour }

// moves reports whether anything changes between snapshots.
func (m *Model) moves() bool {
	antsWalk := m.showsAnts() && !m.live.Paused()
	for _, run := range m.runs {
		if run.Fresh() > 0 || antsWalk && run.HasAnts() {
			return true
		}
	}
	return false
}

// Abilities returns what the terminal can show.
func (m *Model) Abilities() cells.Abilities { return m.can }

// Look returns what the user has chosen to see.
func (m *Model) Look() panel.Look { return m.look }

// View returns the chosen run as it now looks, for a file.
func (m *Model) View() *report.View {
	return &report.View{Run: m.Run().Clone(), Look: m.look, Palette: m.theme.Palette, Bound: m.Input().Bound}
}

// Run returns the chosen run, ready for drawing.
func (m *Model) Run() *panel.Run { return m.runs[m.live.Chosen()] }

// Input returns what the panels of the chosen run are drawn from.
func (m *Model) Input() panel.Input { return m.InputOf(m.live.Chosen()) }

// InputOf returns what the panels of a run are drawn from.
func (m *Model) InputOf(c *live.Configuration) panel.Input {
	return panel.Input{
		Run:        m.runs[c],
		Look:       m.look,
		Fine:       m.can.Pixels,
		Colourless: !m.can.Shaded || m.can.ASCII,
		Bound:      m.live.Bound(c.Snapshot.Instance),
		Index:      m.live.Index(c),
		InRace:     len(m.runs) > 1,
	}
}

// Panel returns the panel that has a number for the chosen run, or nil.
func (m *Model) Panel(number int) *panel.Panel { return panel.For(m.Input(), number) }

// Enlarged returns the number of the panel that is full screen, or 0.
func (m *Model) Enlarged() int { return m.enlarged }
