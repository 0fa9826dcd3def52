package sliders

import (
	"image"
	"regexp"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/dev/livetest"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/notation"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/message"
)

// A bench has the panel of a real run, in the room that a screen of 48×44 would give it.
type bench struct {
	*testing.T
	*Model
	runs *livetest.Runs
	said string
}

func newBench(t *testing.T, algorithm string, symbols notation.Notation) *bench {
	runs := livetest.New(t)
	runs.Start("random:20", algorithm)
	b := &bench{T: t, Model: New(runs.Runs, &display.Options{Notation: symbols}), runs: runs}
	b.text()
	return b
}

func (b *bench) deliver(msg message.Msg) {
	switch msg := msg.(type) {
	case message.Sequence:
		for _, next := range msg {
			b.deliver(next)
		}
	case live.Set:
		b.runs.Send(msg)
	case message.Notice:
		b.said = msg.Text
	}
}

func (b *bench) press(keys string) {
	for key := range strings.FieldsSeq(keys) {
		b.deliver(b.Keys().Press(key))
	}
}

func (b *bench) text() string {
	g := cells.NewGrid(48, b.Height(image.Pt(48, 44)), cells.Abilities{})
	b.Place(g.Bounds())
	b.View(g)
	return g.Render(func(ink.Style) string { return "" })
}

// listed returns the plain names of the parameters in sight.
func (b *bench) listed() (labels []string) {
	text := b.text()
	for _, s := range b.runs.Settings() {
		if regexp.MustCompile(`(?m)^│[▸ ] \S{0,2} +` + regexp.QuoteMeta(s.Label) + `  `).MatchString(text) {
			labels = append(labels, s.Label)
		}
	}
	return labels
}

func (b *bench) value(name string) float64 {
	settings := b.runs.Settings()
	return settings[slices.IndexFunc(settings, func(s solver.Setting) bool { return s.Name == name })].Value
}

// find returns the cell at which a text starts.
func (b *bench) find(text string) image.Point {
	b.Helper()
	before, _, found := strings.Cut(b.text(), text)
	if !found {
		b.Fatalf("%q is not in\n%s", text, b.text())
	}
	return image.Pt(ansi.StringWidth(before[strings.LastIndex(before, "\n")+1:]), strings.Count(before, "\n"))
}

func (b *bench) mouse(at image.Point, action tea.MouseAction) {
	b.deliver(b.Mouse(tea.MouseMsg{X: at.X, Y: at.Y, Button: tea.MouseButtonLeft, Action: action}))
}

func TestAClassSeesItsFewParameters(t *testing.T) {
	for symbols, want := range map[notation.Notation]string{
		notation.Paper:    "exploitation, local decay, evaporation, distance weight",
		notation.Textbook: "exploitation, local decay, evaporation, distance weight, trail weight",
	} {
		if got := strings.Join(newBench(t, "acs", symbols).listed(), ", "); got != want {
			t.Errorf("%s: %s", symbols, got)
		}
	}
}

func TestTheArrowsReachEveryParameterOfEveryAlgorithm(t *testing.T) {
	for _, a := range solver.Algorithms() {
		if a.Solves(newBench(t, "nn", notation.Paper).runs.Chosen().Snapshot.Instance) != nil {
			continue
		}
		for _, key := range []string{"up", "down"} {
			b := newBench(t, a.Name, notation.Textbook)
			seen := map[int]bool{}
			for range 2 * len(a.Parameters) {
				b.press(key)
				seen[b.chosen] = true
				if !regexp.MustCompile(`▸ .*` + regexp.QuoteMeta(a.Parameters[b.chosen].Label)).MatchString(b.text()) {
					t.Fatalf("%s: %s is not marked:\n%s", a.Name, a.Parameters[b.chosen].Name, b.text())
				}
			}
			if len(seen) != len(a.Parameters) {
				t.Errorf("%s: %s reaches %d of %d", a.Name, key, len(seen), len(a.Parameters))
			}
		}
	}
}

func TestAParameterThatIsSetIsNeverHidden(t *testing.T) {
	b := newBench(t, "acs", notation.Paper)
	b.press("M")
	b.mouse(b.find("candidates"), tea.MouseActionPress)
	b.press("right up M")
	if got := b.listed(); len(got) != 5 || got[4] != "candidates" {
		t.Errorf("it lists %v", got)
	}
	b.press("X")
	if got := b.listed(); len(got) != 4 {
		t.Errorf("at the defaults it lists %v", got)
	}
}

func TestAKeyGoesToTheNextRoundValueWithinTheRange(t *testing.T) {
	b := newBench(t, "acs", notation.Paper)
	q0 := b.runs.Settings()[0].Parameter
	for _, c := range []struct {
		from float64
		key  string
		want float64
	}{{0.9, "e", 0.85}, {0.87, "e", 0.85}, {0.87, "E", 0.9}, {0.15, "E", 0.2}, {0.15, "e", 0.1}, {1, "E", 1}, {0, "e", 0}} {
		b.runs.Send(live.Set{Parameter: q0, Value: c.from})
		b.press(c.key)
		if got := b.value("q0"); got != c.want {
			t.Errorf("%s from %v gives %v", c.key, c.from, got)
		}
	}
}

func TestASliderFollowsTheMouseUntilItIsReleased(t *testing.T) {
	b := newBench(t, "acs", notation.Paper)
	b.mouse(b.find("━"), tea.MouseActionPress)
	if got := b.value("q0"); got != 0 {
		t.Errorf("the left end gives %v", got)
	}
	b.mouse(image.Pt(200, 30), tea.MouseActionMotion)
	b.mouse(image.Pt(200, 30), tea.MouseActionRelease)
	b.mouse(image.Pt(0, 1), tea.MouseActionMotion)
	if got := b.value("q0"); got != 1 {
		t.Errorf("beyond the right end gives %v", got)
	}
}

func TestAChoiceOfWordsIsChosenByAClickAndChangedByTheNext(t *testing.T) {
	b := newBench(t, "acs", notation.Paper)
	b.mouse(b.find("more"), tea.MouseActionPress)
	for want := range 2 {
		b.mouse(b.find("local search"), tea.MouseActionPress)
		if got := b.value("local-search"); got != float64(want) {
			t.Errorf("click %d gives %v", want+1, got)
		}
	}
}

func TestAPanelOutOfSightSaysWhatAKeyDid(t *testing.T) {
	b := newBench(t, "acs", notation.Paper)
	b.press("e")
	if b.said != "" {
		t.Errorf("in sight, it says %q", b.said)
	}
	b.Place(image.Rectangle{})
	b.press("e")
	if b.said != "q0 exploitation 0.8" {
		t.Errorf("it says %q", b.said)
	}
}
