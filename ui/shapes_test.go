package ui

import (
	"fmt"
	"image"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/internal/study/tune"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// A sight is a screen in some state, and what it must show.
type sight struct {
	name   string
	open   func(t *testing.T) pilot
	always []string // At any size from 40×12 up.
	roomy  []string // On a phone, and from 80×24 up.
}

// after returns a run on an instance, after some iterations and some keys.
func after(source string, options instances.Options, keys string) func(*testing.T) pilot {
	return func(t *testing.T) pilot {
		algorithm := "acs"
		if options.Salesmen > 0 {
			algorithm = "fleet"
		}
		p := newPilotIn(t, Show{Jobs: []job.Job{newJob(t, source, algorithm, options)}}, termenv.Ascii)
		p.steps(12)
		p.keys(keys)
		p.send(message.Notice{})
		return p
	}
}

func onEurope(keys string) func(*testing.T) pilot { return after("europe", instances.Options{}, keys) }

func openBridge(t *testing.T) pilot {
	p := onEurope("")(t)
	p.send(screen.Bridge{Experiment: bridge.New(1), Paused: true})
	p.steps(120)
	return p
}

func openSweep(t *testing.T) pilot {
	p := after("random:12", instances.Options{}, "e")(t)
	j := p.env.Runs.Chosen().Job
	plan, err := study.Sweep{Instance: j.Instance, Config: j.Config, Stop: job.Stop{Tours: 10}, Trials: 6, Even: true}.Plan()
	if err != nil {
		t.Fatal(err)
	}
	p.send(screen.Sweep{Work: plan.Start(t.Context(), nil, plan.Slots(study.Whole), 1, "")})
	p.finishSweep()
	return p
}

func openTuning(t *testing.T) pilot {
	p := after("random:20", instances.Options{}, "")(t)
	j := p.env.Runs.Chosen().Job
	subject := tune.Instance{Cities: j.Instance, Configuration: study.ConfigurationOf(j.Config, job.Stop{Tours: 20})}
	task := tune.Task{Runs: 60, Trials: 2, Seed: 1, Threads: 1, Instances: []tune.Instance{subject}}
	for _, name := range []string{"q0", "local-decay", "evaporation", "distance-weight", "ants"} {
		parameter, _ := p.now().Algorithm.Parameter(name)
		task.Ranges = append(task.Ranges, tune.Usual(parameter))
	}
	work := tune.Start(t.Context(), task)
	<-work.Done()
	p.send(screen.Tuning{Work: work})
	return p
}

func words(text string) []string { return strings.Split(text, "|") }

var sights = []sight{
	{"dashboard", onEurope(""), words("iteration 12|best|1 Tour"), words("Convergence|nATS|Pheromone|q0|β")},
	{"all-parameters", onEurope("M"), words("iteration 12|1 Tour"), words("fewer|trail weight")},
	{"panorama", after("world", instances.Options{}, ""), words("1 Tour"), words("Convergence|nATS|Pheromone|q0")},
	{"salesmen", after("europe", instances.Options{Salesmen: 3}, ""), words("1 Tour"), words("Routes|Longest route")},
	{"projector", onEurope("P"), words("1 Tour"), words("Best, km|Iteration|▀▀")},
	{"race", onEurope("f eee ...."), words("iteration 16|Best so far|esc"), words("A: q0 0.9 ─|B: q0 0.75 ─|no evidence")},
	{"race-of-four", onEurope("f e f e f e .."), words("Best so far|esc"), words("D: q0 0.75 ─|no evidence")},
	{"race-projected", onEurope("f eee .... P"), words("Best so far"), words("B: q0 0.75 ─|▀▀")},
	{"seeds", after("random:20", instances.Options{}, "S ."), words("Best so far|esc"), words("median|Only luck")},
	{"move", onEurope("m m m bb"), words("options|chance|what if|esc"), words("Ant 1, move 3|Local|Global")},
	{"editor", onEurope("c"), words("Edit the map|enter|esc"), words("Click to add")},
	{"empty", onEurope("c C"), words("first|esc"), words("Click to add")},
	{"bridge", openBridge, words("tick 120|nest|food"), words("200 colonies|length ratio|On the short bridge")},
	{"sweep", openSweep, words("trials|q0 →|esc"), words("chosen|* best|nearest")},
	{"tuning", openTuning, words("runs|racing|leads"), words(" out |Where it has looked")},
	{"help", onEurope("?"), words("Keys|esc"), words("pause, resume|all keys")},
	{"all-keys", onEurope("? tab"), words("Parameters|esc"), words("q0 down, up")},
	{"lessons", onEurope("L"), words("Lessons|1 bridge|enter|esc"), words("9 seeds")},
	{"solvers", onEurope("s"), words("Choose a solver|▸ acs|enter|esc"), words("mmas")},
	{"open", onEurope("o"), words("Open an instance|world|enter|esc"), words("grid:100")},
	{"write", onEurope("w"), words("Write a file|europe|enter|esc"), words(".png|.csv")},
	{"value", onEurope("enter"), words("q0 exploitation|default is 0.9|enter|esc"), words("draw.")},
	{"question", onEurope("f esc"), words("End the race?|y keep only B|n keep racing"), words("all.")},
}

// sizesToTry returns the sizes that matter most, and some that are drawn from a seed.
func sizesToTry(seed uint64) []image.Point {
	sizes := []image.Point{{40, 12}, {40, 24}, {42, 34}, {48, 44}, {50, 60}, {59, 20}, {60, 12}, {80, 24}, {120, 36}, {200, 12}}
	random := repro.NewStream(seed)
	for range 24 {
		most := []image.Point{{25, 45}, {60, 30}, {160, 70}}[random.Below(3)]
		sizes = append(sizes, image.Pt(40+random.Below(most.X), 12+random.Below(most.Y)))
	}
	return sizes
}

func TestNoScreenOverflowsOrLosesItsEssentials(t *testing.T) {
	for i, s := range sights {
		t.Run(s.name, func(t *testing.T) {
			p := s.open(t)
			for _, size := range sizesToTry(uint64(i)) {
				p.resize(size.X, size.Y)
				p.checkFits(false)
				wanted := s.always
				if size.X >= 42 && size.Y >= 34 || size.X >= 80 && size.X < 200 && size.Y >= 24 {
					wanted = slices.Concat(wanted, s.roomy)
				}
				if faults := p.faults(wanted); faults != nil {
					t.Fatalf("at %d×%d, %s:\n%s", size.X, size.Y, strings.Join(faults, "; "), p.text())
				}
			}
		})
	}
}

// faults says which of some texts the screen lacks, and whether a frame is cut off or the way to the help is lost.
func (p pilot) faults(wanted []string) (faults []string) {
	text := p.text()
	if p.dialog == nil {
		wanted = append(slices.Clone(wanted), "? help")
		if !framesAreWhole(text) {
			faults = append(faults, "a frame is cut off")
		}
	}
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			faults = append(faults, fmt.Sprintf("%q is missing", want))
		}
	}
	return faults
}

// framesAreWhole reports whether every frame, which has a title at its top left, has its other three corners.
func framesAreWhole(text string) bool {
	var rows [][]rune
	for line := range strings.Lines(text) {
		rows = append(rows, []rune(line))
	}
	at := func(x, y int) rune {
		if y >= len(rows) || x >= len(rows[y]) {
			return 0
		}
		return rows[y][x]
	}
	for top, row := range rows {
		for left := range row {
			if row[left] != '╭' || at(left+1, top) != ' ' || at(left+2, top) == ' ' {
				continue
			}
			right := left + slices.Index(row[left:], '╮')
			bottom := top + 1
			for at(left, bottom) == '│' && at(right, bottom) == '│' {
				bottom++
			}
			if right < left || at(left, bottom) != '╰' || at(right, bottom) != '╯' || bottom == top+1 {
				return false
			}
		}
	}
	return true
}

// On a phone and at 80×24, no lesson needs scrolling, its box has no row to spare, and a panel is left above it.
func TestEveryLessonFitsAPhoneAndASmallTerminal(t *testing.T) {
	emptyLastRow := regexp.MustCompile(`│ +│\n╰─+╯\n.*\n$`)
	for _, l := range lesson.Builtins() {
		t.Run(l.Name, func(t *testing.T) {
			for p := takeLesson(t, briefly(l), display.Options{}); p.dialog == nil; p.finish() {
				for _, size := range []image.Point{{42, 34}, {48, 44}, {80, 24}} {
					p.resize(size.X, size.Y)
					text := p.text()
					panels, _ := p.layOut()
					faults := p.faults([]string{"enter "})
					if faults != nil || p.shows("scroll for more") || emptyLastRow.MatchString(text) || panels.Dy() < 12 {
						t.Fatalf("at %d×%d, %v:\n%s", size.X, size.Y, faults, text)
					}
				}
				p.keys("enter")
			}
		})
	}
}

// briefly returns a lesson with the same texts and screens, which does little work and expects nothing.
func briefly(l *lesson.Lesson) *lesson.Lesson {
	shorten := func(block []lesson.Command) (short []lesson.Command) {
		for _, c := range block {
			switch c.Verb {
			case lesson.Expect:
				continue
			case lesson.Run, lesson.Seeds:
				c.Number = min(c.Number, 2)
			case lesson.Landscape:
				c.Number = 10
			default:
			}
			short = append(short, c)
		}
		return short
	}
	brief := *l
	brief.Steps = slices.Clone(l.Steps)
	for i, step := range l.Steps {
		brief.Steps[i].Setup = shorten(step.Setup)
		brief.Steps[i].Try = shorten(step.Try)
	}
	return &brief
}

func TestOnlyASmallGapIsGreen(t *testing.T) {
	p := newPilot(t, "circle:40", "2opt", display.Options{})
	p.steps(1)
	green := p.env.Theme.Begin(ink.Style{Ink: ink.Optimal})
	header := func() string { return strings.Split(p.View(), "\n")[0] }
	if !strings.Contains(header(), green+"optimal") {
		t.Errorf("the optimum is not green: %q", header())
	}
	p.keys("s ga enter .")
	if gap, _ := p.now().Instance.Gap(p.now().Best); gap < 26 || !p.shows("%") || strings.Contains(header(), green) {
		t.Errorf("a gap of %v%% has the header %q", gap, header())
	}
}
