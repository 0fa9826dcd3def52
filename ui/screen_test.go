package ui

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

func TestGoldenScreens(t *testing.T) {
	for _, c := range []struct {
		name, source, algorithm, keys string
		w, h                          int
	}{
		{"small", "europe", "acs", "", 50, 16},
		{"standard", "asia", "aacs", "", 80, 24},
		{"large", "random:70", "haacs", "y", 160, 45},
		{"huge", "world", "acs", "", 250, 70},
		{"ascii", "circle:24", "acs", "g", 80, 24},
		{"no-pheromone", "grid:49", "2opt", "", 80, 24},
		{"zoomed", "europe", "acs", "1 zzz left", 80, 24},
		{"explain", "europe", "acs", "m m m bb", 80, 24},
		{"fork", "asia", "acs", "f RRR ....................", 80, 24},
		{"editor", "circle:24", "acs", "c enter .....", 80, 24},
		{"fleet", "clustered:60", "fleet", "", 100, 32},
		{"help", "europe", "acs", "?", 80, 24},
		{"projector", "europe", "acs", "P", 80, 24},
	} {
		t.Run(c.name, func(t *testing.T) {
			j := newJob(t, c.source, c.algorithm, map[string]instances.Options{"fleet": {Salesmen: 3, Clusters: 8}}[c.name])
			p := newPilotIn(t, Show{Display: display.Options{ASCII: c.name == "ascii"}, Jobs: []job.Job{j}}, termenv.Ascii) // Without colour, the text shows the heat too.
			p.resize(c.w, c.h)
			p.steps(90)
			p.keys("eee")
			p.steps(50)
			p.keys(c.keys)
			p.send(message.Notice{})
			fixture.Golden(t, "testdata/"+c.name+".golden", p.text())
		})
	}
}

var styling = regexp.MustCompile("\x1b\\[[0-9;]*m")

func (p pilot) checkFits(ascii bool) {
	p.Helper()
	text := styling.ReplaceAllString(p.View(), "")
	lines := strings.Split(text, "\n")
	tooWide := slices.ContainsFunc(lines, func(line string) bool { return ansi.StringWidth(line) > p.size.X })
	foreign := strings.ContainsFunc(text, func(r rune) bool { return r < ' ' && r != '\n' || ascii && r > '~' })
	if tooWide || foreign || len(lines) != p.size.Y || strings.Contains(text, "NaN") || strings.Contains(text, "Inf") {
		p.Fatalf("at %d×%d:\n%s", p.size.X, p.size.Y, text)
	}
}

func TestEachTerminalGetsOnlyTheColoursItHas(t *testing.T) {
	for profile, forbidden := range map[termenv.Profile]string{
		termenv.ANSI256: `[34]8;2;`, termenv.ANSI: `[34]8;[25];`, termenv.Ascii: `\x1b\[[^m]*\d\d`,
	} {
		p := newPilotIn(t, Show{Jobs: []job.Job{newJob(t, "europe", "aacs", instances.Options{})}}, profile)
		p.steps(5)
		p.resize(100, 30)
		if found := regexp.MustCompile(forbidden).FindString(p.View()); found != "" {
			t.Errorf("%s: found %q", profile.Name(), found)
		}
	}
}

func BenchmarkFrame(b *testing.B) {
	for _, source := range []string{"random:1000", "random:85900"} {
		b.Run(source, func(b *testing.B) {
			p := newPilot(b, source, "acs", display.Options{})
			p.steps(5)
			p.resize(200, 60)
			for b.Loop() {
				next := *p.now() // As after an iteration: every panel is redrawn.
				p.env.Board.Run().Snapshot = &next
				p.View()
			}
		})
	}
}

// BenchmarkKey times some keys and the frames that answer them, on the most cities. The solver's work is left out.
func BenchmarkKey(b *testing.B) {
	p := newPilot(b, "random:85900", "acs", display.Options{})
	p.resize(160, 45)
	for name, keys := range map[string]string{
		"parameter": "e E", "step": ".", "zoom": "z Z", "help": "? esc", "restart": "n", "edit": "c enter enter u esc",
	} {
		b.Run(name, func(b *testing.B) {
			p.steps(1)
			var slowest time.Duration
			for b.Loop() {
				for key := range strings.FieldsSeq(keys) {
					began := time.Now()
					p.update(keymap.KeyNamed(key))
					p.View()
					slowest = max(slowest, time.Since(began))
					p.send(nil)
					p.View()
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(slowest.Seconds()*1000, "ms/slowest-key")
		})
	}
}

func TestTheManualListsEveryKey(t *testing.T) {
	fixture.Section(t, "../docs/live-view.md", "keys", keyTable(dashboardKeys(t)))
	fixture.Section(t, "../docs/teaching.md", "keys", keyTable(modeKeys(t)))
}

func dashboardKeys(t *testing.T) []keymap.Map {
	return newPilot(t, "circle:5", "acs", display.Options{}).model.keys().Groups()
}

// modeKeys returns the keys that each of the other screens has of its own.
func modeKeys(t *testing.T) (groups []keymap.Map) {
	for _, open := range []message.Msg{
		screen.Explain{Move: 1}, live.Fork{}, screen.EmptyMap{}, screen.Bridge{Experiment: bridge.New(1)}, screen.Lesson{Lesson: lesson.Builtins()[1]},
	} {
		p := newPilot(t, "circle:5", "acs", display.Options{})
		p.send(open)
		groups = append(groups, p.model.keys().Groups()[0])
	}
	return groups
}

func keyTable(groups []keymap.Map) string {
	table := "| | Keys | Action |\n|---|---|---|\n"
	for _, group := range groups {
		title := group[0].Group
		for _, b := range group {
			table += fmt.Sprintf("| %s | `%s` | %s |\n", title, strings.ReplaceAll(b.Help().Key, " ", "` `"), b.Help().Desc)
			title = ""
		}
	}
	return table
}
