package board

import (
	"image"
	"math"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"github.com/antscope/antscope/internal/dev/livetest"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/controls"
	"github.com/antscope/antscope/ui/internal/layout"
	"github.com/antscope/antscope/ui/internal/message"
)

func newBoard(t *testing.T, source, algorithm string) (*Model, *livetest.Runs) {
	runs := livetest.New(t)
	m := New(runs.Runs, cells.NewTheme(termenv.Ascii, ink.Palette{}), display.Options{})
	runs.Listen(func(e live.Event) { m.Update(e) })
	runs.Start(source, algorithm)
	return m, runs
}

func click(at image.Point) tea.MouseMsg {
	return tea.MouseMsg{X: at.X, Y: at.Y, Button: tea.MouseButtonLeft, Action: tea.MouseActionPress}
}

// sixRows stands in for the panel of parameters.
type sixRows struct{}

func (sixRows) Row(box *image.Rectangle, _ image.Point, rank int) layout.Row {
	return layout.Row{Box: box, Least: 6, Wanted: 6, Rank: rank}
}

func TestThePanelsThatALessonAsksForFillEveryShape(t *testing.T) {
	m, _ := newBoard(t, "europe", "acs")
	for _, only := range [][]int{{Tour}, {parameters}, {Pheromone, Tour}, {NATS, parameters}, {Tour, Convergence, NATS}} {
		m.Update(Only{Panels: only})
		for _, size := range []image.Point{{42, 20}, {50, 50}, {80, 14}, {80, 22}, {120, 30}, {200, 50}} {
			body := image.Rectangle{Max: size}
			l, imposed := m.Imposed(body, sixRows{})
			area := 0
			var union image.Rectangle
			for _, number := range only {
				box := *l.box(number)
				if box.Dx() < 20 || box.Dy() < 6 || size.X < 60 && box.Dx() != size.X {
					t.Errorf("of %v in %v, panel %d is at %v", only, size, number, box)
				}
				area += box.Dx() * box.Dy()
				union = union.Union(box)
			}
			if !imposed || union != body || area != size.X*size.Y {
				t.Errorf("%v in %v are at %+v", only, size, l)
			}
		}
	}
}

func TestAPanelThatTheRunLacksIsNotImposed(t *testing.T) {
	m, _ := newBoard(t, "europe", "sa")
	m.Update(Only{Panels: []int{Pheromone}})
	if _, imposed := m.Imposed(image.Rect(0, 0, 80, 22), sixRows{}); imposed {
		t.Error("an empty layout is imposed")
	}
	if got := m.EnlargeKeys(); len(got.Keys()) != 4 || m.enlarge(Pheromone) != message.Say("sa has no panel 4.") {
		t.Error("it can be enlarged")
	}
}

func TestTheMapsOfARaceFollowTheShapeOfTheirRoom(t *testing.T) {
	m, runs := newBoard(t, "circle:12", "acs")
	runs.Send(live.Fork{})
	for size, want := range map[image.Point]image.Point{{80, 12}: {40, 12}, {44, 40}: {44, 20}} {
		if got := m.Tiles(image.Rectangle{Max: size})[0].Size(); got != want {
			t.Errorf("in %v a tile is %v", size, got)
		}
	}
	runs.Send(live.Fork{})
	runs.Send(live.Fork{})
	if got := m.Tiles(image.Rect(0, 0, 44, 14))[0].Size(); got != image.Pt(22, 7) {
		t.Errorf("of four on a phone, a tile is %v", got)
	}
}

func TestAMapIsGivenTheRowsThatItsShapeNeeds(t *testing.T) {
	// A square of 40 columns is 20 rows high. One city, or two, have no shape.
	for source, want := range map[string]int{"grid:16": 22, "grid:1": 42, "grid:2": 8} {
		if m, _ := newBoard(t, source, "nn"); m.MapHeight(42) != want {
			t.Errorf("%s gets %d rows", source, m.MapHeight(42))
		}
	}
}

func TestTheWheelZoomsOnThePlaceUnderTheMouse(t *testing.T) {
	m, _ := newBoard(t, "grid:100", "nn")
	m.Place(Layout{Tour: image.Rect(0, 0, 42, 22)})
	place := func() (x, y float64) {
		p := m.Projection(m.Run().Bounds).InCell(image.Pt(14, 7))
		return p.X, p.Y
	}
	x, y := place()
	for range 4 {
		m.Update(m.Mouse(tea.MouseMsg{X: 15, Y: 8, Button: tea.MouseButtonWheelUp}))
	}
	if nowX, nowY := place(); m.Look().Viewport.Zoom != 2 || math.Hypot(nowX-x, nowY-y) > 1e-9 {
		t.Errorf("(%v, %v) has become (%v, %v) at zoom %v", x, y, nowX, nowY, m.Look().Viewport.Zoom)
	}
}

func TestAClickEnlargesChoosesOrRewinds(t *testing.T) {
	m, runs := newBoard(t, "circle:12", "acs")
	runs.Steps(20)
	m.Place(Layout{Tour: image.Rect(0, 0, 80, 12), Convergence: image.Rect(0, 12, 80, 24)})
	g := cells.NewGrid(80, 24, cells.Abilities{})
	m.Draw(g, Convergence)
	axis := strings.Split(g.Render(func(ink.Style) string { return "" }), "\n")[22]
	before, _, _ := strings.Cut(axis, "10")
	ten := len([]rune(before))
	if got := m.Mouse(click(image.Pt(ten, 16))); got != (controls.Rewind{Iteration: 10}) {
		t.Errorf("a click above the 10 of %q gives %+v", axis, got)
	}
	if got := m.Mouse(click(image.Pt(5, 12))); got != (Enlarge{Panel: Convergence}) {
		t.Errorf("a click on a title gives %+v", got)
	}
	runs.Send(live.Fork{})
	if got := m.Mouse(click(image.Pt(60, 5))); got != (live.Choose{Index: 1}) {
		t.Errorf("a click on the second map gives %+v", got)
	}
}

func TestALayerThatTheRunLacksSaysWhyAndStaysAsItWas(t *testing.T) {
	m, runs := newBoard(t, "europe", "sa")
	runs.Steps(1)
	before := m.Look()
	for key, why := range map[string]string{"t": "no pheromone", "g": "not known", "O": ".opt.tour", "C": "--clusters"} {
		notice, _ := m.Keys().Press(key).(message.Notice)
		if !strings.Contains(notice.Text, why) || m.Look() != before {
			t.Errorf("%s says %q", key, notice.Text)
		}
	}
	m.Keys().Press("T")
	if m.Look().Layers.Best {
		t.Error("T does not hide the best tour")
	}
}

func TestANewMapIsShownWholeButKeepsTheUsersLayers(t *testing.T) {
	m, runs := newBoard(t, "europe", "acs")
	m.Update(m.Keys().Press("z"))
	m.Keys().Press("i")
	runs.Send(live.Restart{})
	if m.Look().Viewport.Zoom == 0 {
		t.Error("a restart has lost the zoom")
	}
	runs.Start("circle:9", "acs")
	if look := m.Look(); look.Viewport.Zoom != 0 || look.Layers.Names || look.Layers.Ants {
		t.Errorf("another map has %+v", look)
	}
}
