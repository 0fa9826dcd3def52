package ui

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/solver"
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

func TestAnyInputAtAnySizeStaysOnTheScreen(t *testing.T) {
	words := []string{"backspace", "tab", "pgdown", "random:7", "0.3", "世界", "y", "n"}
	for _, b := range slices.Concat(append(dashboardKeys(t), modeKeys(t)...)...) {
		words = append(words, b.Keys()...)
	}
	words = slices.DeleteFunc(words, func(word string) bool { return strings.HasPrefix(word, "ctrl+") })
	t.Chdir(t.TempDir())
	t.Setenv("ANTSCOPE_DATA", "")
	sources := []string{
		"random:1", "random:2", "europe", "grid:12",
		fixture.Write(t, "世界\x1b[2J.tsp", "DIMENSION: 3\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0 0 0 0 0 0 0 0 0"),
		fixture.Write(t, "roads.csv", ",東京,b,c,d\n東京,0,1,,2\nb,1,0,1,\nc,,1,0,1\nd,2,,1,0\n"),
		fixture.Write(t, "line.tsp", "NODE_COORD_SECTION\n1 0 0\n2 0 1e90\n3 0 1e-90\n4 0 5"),
	}
	algorithms := solver.Algorithms()
	fleet := newJob(t, "random:14", "", instances.Options{Salesmen: 3, Clusters: 5})
	for seed := range max(len(algorithms), 12) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			random := repro.NewStream(uint64(seed))
			ascii := seed%5 < 2
			a := algorithms[seed%len(algorithms)]
			j := newJob(t, sources[seed%len(sources)], a.Name, instances.Options{Open: seed%4 == 3})
			if a.Solves(j.Instance) != nil && a.Solves(fleet.Instance) == nil {
				j.Source = fleet.Source
				j.Options = fleet.Options
				j.Instance = fleet.Instance
			} else if a.Solves(j.Instance) != nil {
				j = newJob(t, "grid:12", a.Name, instances.Options{})
			}
			p := newPilotOf(t, Show{Display: display.Options{ASCII: ascii}, Jobs: []job.Job{j}})
			p.drawsEarly = true
			for range 400 {
				switch w, h := p.size.X, p.size.Y; random.Below(6) {
				case 0:
					most := []int{4, 24, 60}[random.Below(3)]
					p.resize(1+random.Below(3*most), 1+random.Below(most))
				case 1:
					p.mouseAt(random.Below(w+2)-1, random.Below(h+2)-1, tea.MouseButton(random.Below(6)), tea.MouseAction(random.Below(3)))
				case 2:
					p.keys([]string{".", "esc"}[random.Below(2)])
				default:
					p.keys(words[random.Below(len(words))])
				}
				p.checkFits(ascii)
			}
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
