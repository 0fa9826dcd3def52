// Package board is the four numbered panels of the runs on the stage: which layers they show, how far the map
// is zoomed and which panel is full screen. Screens share one board, so all that outlasts a change of screen.
package board

import (
	"image"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/panel"
	"github.com/antscope/antscope/ui/internal/stage"
)

// Model is the board.
type Model struct {
	stage   *stage.Stage
	theme   *cells.Theme
	display job.Display

	runs     map[*stage.Side]*panel.Run
	prepared *panel.Map // The map of the runs that come next, if it has been worked out.
	fading   bool       // Whether a timer is set for new edges to fade.

	layers   panel.Layers
	viewport cells.Viewport
	enlarged int   // The number of the panel that is full screen, or 0.
	only     []int // See Only.

	boxes  [4]image.Rectangle
	rulers [4]cells.Ruler
	drawn  [4]drawnPanel
	held   *image.Point // Where the mouse last held the map, or nil.
}

// What can be asked of the board.
type (
	// Prepared hands over a map that has been worked out in the background, for the runs that start next.
	Prepared struct{ Map *panel.Map }
	// Only limits the board to some panels, by their numbers, with 5 for the parameters. Nil lifts the limit.
	Only []int
	// Plain turns off the layers that stand in for a panel's usual picture.
	Plain struct{}
	// Enlarge makes a panel full screen, by its number; 0 is for none.
	Enlarge int
	// Look sets which part of the map is in view.
	Look cells.Viewport
	// Pin holds the map still while its cities change, within Bounds if they are not empty.
	Pin struct{ Bounds cells.Bounds }
	// Reset makes the board ready for another screen.
	Reset struct{}

	faded struct{}
)

// New returns the board of a stage.
func New(st *stage.Stage, theme *cells.Theme, display job.Display) *Model {
	return &Model{stage: st, theme: theme, display: display, layers: panel.Layers{Best: true, Trails: true, Clusters: true}}
}

// Update follows the stage, and meets a request.
func (m *Model) Update(msg tea.Msg) tea.Msg {
	switch msg := msg.(type) {
	case Prepared:
		m.prepared = msg.Map
	case Only:
		m.only = msg
	case Plain:
		m.layers.Gap, m.layers.Attraction = false, false
		return stage.Profile(false)
	case Enlarge:
		m.enlarged = int(msg)
	case Look:
		m.viewport = cells.Viewport(msg)
	case Pin:
		if m.Run().Pin(true); msg.Bounds != (cells.Bounds{}) {
			m.Run().Bounds = msg.Bounds
		}
	case Reset:
		m.enlarged, m.held = 0, nil
		m.Run().Pin(false)
	case stage.Replaced:
		m.replace(msg.NewMap)
	case stage.Refreshed:
		return m.refresh()
	case faded:
		m.fading = false
		return m.refresh()
	}
	return nil
}

func (m *Model) replace(newMap bool) {
	in, old := m.stage.Chosen().Snapshot.Instance, m.runs
	for _, run := range old {
		if run.Pin(false); run.Instance == in {
			m.prepared = run.Map
		}
	}
	if m.prepared == nil || m.prepared.Instance != in {
		m.prepared = panel.NewMap(in)
	}
	m.runs = map[*stage.Side]*panel.Run{}
	for _, s := range m.stage.Sides() {
		if m.runs[s] = old[s]; old[s] == nil {
			m.runs[s] = panel.NewRun(m.prepared, s.Snapshot)
		}
	}
	if newMap {
		m.viewport, m.layers.Names = cells.Viewport{}, in.CityName(0) != ""
	}
}

func (m *Model) refresh() (timer tea.Msg) {
	for s, run := range m.runs {
		run.Profile = s.Profile
		if run.Show(s.Snapshot, time.Now()); run.Fresh() > 0 && !m.fading {
			m.fading, timer = true, message.Timer{Delay: stage.FrameTime, Then: faded{}}
		}
	}
	return timer
}

// Run returns the chosen run, ready for drawing.
func (m *Model) Run() *panel.Run { return m.runs[m.stage.Chosen()] }

// Input returns what the panels of the chosen run are drawn from.
func (m *Model) Input() panel.Input { return m.InputOf(m.stage.Chosen()) }

// InputOf returns what the panels of a run are drawn from.
func (m *Model) InputOf(s *stage.Side) panel.Input {
	return panel.Input{
		Run: m.runs[s], Layers: m.layers, Viewport: m.viewport,
		Theme: m.theme, Notation: m.display.Notation, Bound: m.stage.Bound(s.Snapshot.Instance),
	}
}

// Panel returns the panel that has a number for the chosen run, or nil.
func (m *Model) Panel(number int) *panel.Panel { return panel.For(m.Input(), number) }

// Enlarged returns the number of the panel that is full screen, or 0.
func (m *Model) Enlarged() int { return m.enlarged }
