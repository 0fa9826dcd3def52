package ui

import (
	"context"
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/internal/record"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/internal/study/tune"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

var storms = flag.Int("storms", 1, "how many storms of random input each screen gets")

// A storm is random input. As in the real program, it comes before the runs have answered and before a frame is drawn.
type storm struct {
	pilot
	random  repro.Stream
	results chan message.Msg // Of the work that has been started.
	running int
	trace   []string
}

func newStorm(t *testing.T, seed int, show Show) *storm {
	show.Display = display.Options{Pace: 10, Paused: true, ASCII: seed%3 == 2}
	ctx, cancel := context.WithCancel(context.Background())
	m, err := newModel(ctx, show, textOutput{cells.NewTheme(termenv.TrueColor, ink.Palette{})})
	if err != nil {
		t.Fatal(err)
	}
	s := &storm{pilot: pilot{TB: t, model: m}, random: repro.NewStream(uint64(seed)), results: make(chan message.Msg)}
	t.Cleanup(func() {
		cancel()
		for range s.running {
			<-s.results
		}
	})
	s.resize(80, 24)
	return s
}

// otherKeys are pressed besides those that are bound. None can make a path that leaves the test's folder.
var otherKeys = strings.Fields(`enter esc y n tab shift+tab backspace delete up down left right home end pgup pgdown
	alt+d alt+b alt+f alt+backspace alt+delete alt+[ ctrl+a ctrl+d ctrl+e ctrl+k ctrl+u ctrl+w ctrl+v f1 insert
	random:7 circle:1 0.3 -1 1e99 世界 é . .`)

func (s *storm) key() tea.KeyMsg {
	names := otherKeys
	if s.dialog == nil && s.random.Below(4) > 0 {
		keys := s.model.keys()
		names = keys[s.random.Below(len(keys))].Keys()
	}
	key := keymap.KeyNamed(names[s.random.Below(len(names))])
	key.Paste = len(key.Runes) > 1 && s.random.Below(2) == 0
	return key
}

func (s *storm) input() tea.Msg {
	x := s.random.Below(s.size.X+2) - 1
	y := s.random.Below(s.size.Y+2) - 1
	switch s.random.Below(10) {
	case 0:
		most := []int{4, 24, 60}[s.random.Below(3)]
		return tea.WindowSizeMsg{Width: s.random.Below(3 * most), Height: s.random.Below(most)}
	case 1, 2:
		return tea.MouseMsg{X: x, Y: y, Button: tea.MouseButtonLeft, Action: tea.MouseAction(s.random.Below(3))}
	case 3:
		return tea.MouseMsg{X: x, Y: y, Button: tea.MouseButton(s.random.Below(8))}
	default:
		return s.key()
	}
}

// catchUp starts the work that is due, and delivers its results. Work that takes long is left for a later call.
func (s *storm) catchUp() {
	for {
		if work, found := take[message.Work](s.pilot); found {
			s.running++
			go func() { s.results <- work() }()
		}
		if s.running == 0 {
			return
		}
		select {
		case result := <-s.results:
			s.running--
			s.update(result)
		case <-time.After(20 * time.Millisecond):
			return
		}
	}
}

// blow gives so many inputs. Whenever they lead away from the screen under test, it soon opens that again.
func (s *storm) blow(inputs int, open func() message.Msg) {
	defer func() {
		if cause := recover(); cause != nil || s.Failed() {
			s.Logf("the last inputs: %q", s.trace[max(len(s.trace)-25, 0):])
			if cause != nil {
				panic(cause)
			}
		}
	}()
	for i := range inputs {
		if i%40 == 0 && open != nil && s.dialog == nil && !s.busy() {
			s.update(open())
		}
		if s.random.Below(3) > 0 {
			s.catchUp()
		}
		if timer, found := take[message.Timer](s.pilot); found && s.random.Below(2) == 0 {
			s.update(timer.Then)
		} else if found {
			s.outbox.post(timer)
		}
		input := s.input()
		s.trace = append(s.trace, fmt.Sprintf("%s: %v", s.env.Showing.ID(), input))
		s.update(input)
		if strings.Contains(s.notice.Text, "bug in antscope") {
			s.Fatal(s.notice.Text)
		}
		s.checkHints()
		if s.random.Below(3) == 0 && s.size.Y > 0 {
			s.checkFits(s.env.Display.ASCII)
		}
	}
}

// checkHints checks that every key in a hint is bound.
func (p pilot) checkHints() {
	if p.dialog != nil {
		return
	}
	keys := p.model.keys()
	for _, action := range p.hintActions() {
		if !keys.HasAll(action.Presses) {
			p.Fatalf("%s has the hint %v, but not its keys", p.env.Showing.ID(), action)
		}
	}
}

const stormLesson = "## A\n```setup\nstart circle:8 acs\nrun 2\n```\nAt {iteration}.\n- [x] Yes\n- [ ] No\n" +
	"```try\nfork q0=0.2\nseeds 2\nrun 4\nexpect a.best > 0\n```\n{b.best}\n" +
	"## B\n```setup\nstart circle:8 acs\nmove 2\n```\n{chance}\n```try\nlandscape q0=0,1 tours=10\n```\n{here}\n" +
	"## C\n```setup\nbridge\nrun 3\n```\n{short}\n"

func TestAStormOfInputOnEveryScreen(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv("ANTSCOPE_DATA", "")
	j := newJob(t, "random:9", "acs", instances.Options{})
	other := newJob(t, "random:9", "mmas", instances.Options{})
	send := func(msg message.Msg) func(*storm) message.Msg { return func(*storm) message.Msg { return msg } }
	single := func(then message.Msg) message.Msg { return message.Sequence{live.Start{Jobs: []job.Job{j}}, then} }
	openers := map[screen.ID]func(*storm) message.Msg{
		"dashboard": send(single(nil)),
		"race":      send(live.Start{Jobs: []job.Job{j, other}, Seeds: 2, Effort: live.Tours}),
		"explain":   send(single(screen.Explain{Move: 1})),
		"editor":    send(single(screen.EmptyMap{})),
		"lesson":    send(screen.Lesson{Lesson: parseLesson(t, stormLesson)}),
		"bridge":    func(*storm) message.Msg { return screen.Bridge{Experiment: bridge.New(1), Paused: true} },
		"sweep":     func(s *storm) message.Msg { return single(s.smallSweep(j)) },
		"tune":      func(s *storm) message.Msg { return s.smallTuning(j) },
		"import":    func(s *storm) message.Msg { return single(s.smallTable()) },
		"log": func(s *storm) message.Msg {
			read := j
			read.Config = solver.Config{External: &program.Stream{Input: strings.NewReader("a\n0 1 2 3 4 5 6 7 8\nb\n")}}
			s.update(live.Start{Jobs: []job.Job{read}})
			return s.pressNamed("5")
		},
	}
	for id, open := range openers {
		for seed := range *storms {
			t.Run(fmt.Sprint(id, "/", seed), func(t *testing.T) {
				s := newStorm(t, 100*seed+len(id), Show{Jobs: []job.Job{j}})
				s.blow(400, func() message.Msg { return open(s) })
				isOnScreen := func(input string) bool { return strings.HasPrefix(input, string(id)) }
				if id != "lesson" && !slices.ContainsFunc(s.trace, isOnScreen) {
					t.Error("no input reached the screen")
				}
			})
		}
	}
}

func (p pilot) smallTable() message.Msg {
	path := fixture.Write(p, "table.csv", "name,x,y,z\na,0,0,1\nb,3,0,2\nc,3,4,5\ntotal,6,4,\nd,0,5,1\n")
	file, err := instances.Open(path)
	if err != nil {
		p.Fatal(err)
	}
	return screen.Import{Source: path, File: file, Attempt: file.Try(instances.Options{})}
}

func (p pilot) smallSweep(j job.Job) message.Msg {
	axes := []study.Axis{{Name: "q0", Values: []string{"0", "0.9"}}, {Name: "ants", Values: []string{"2", "3"}}}
	plan, err := study.Sweep{Instance: j.Instance, Config: j.Config, Axes: axes, Stop: job.Stop{Tours: 6}, Trials: 2}.Plan()
	if err != nil {
		p.Fatal(err)
	}
	return screen.Sweep{Work: plan.Start(p.env.Context, nil, plan.Slots(study.Whole), 1, "")}
}

func (p pilot) smallTuning(j job.Job) message.Msg {
	q0, _ := j.Algorithm().Parameter("q0")
	subject := tune.Instance{Cities: j.Instance, Configuration: study.ConfigurationOf(j.Config, job.Stop{Tours: 10})}
	task := tune.Task{Runs: 20, Trials: 2, Seed: 1, Threads: 1, Instances: []tune.Instance{subject}}
	task.Ranges = []tune.Range{tune.Usual(q0)}
	return screen.Tuning{Work: tune.Start(p.env.Context, task)}
}

func TestAStormOfInputOnASavedRun(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv("ANTSCOPE_DATA", "")
	p := newPilot(t, "random:9", "acs", display.Options{})
	p.keys(". c enter esc . e . w a.run enter")
	for seed := range 2 * *storms {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			j, err := record.Open("a.run")
			if err != nil {
				t.Fatal(err)
			}
			j.Expected.Engine += seed % 2 // Such a run is shown as it was saved.
			newStorm(t, seed, Show{Jobs: []job.Job{j}}).blow(150, nil)
		})
	}
}

func TestAStormOfInputOnEveryAlgorithmAndOddInstances(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv("ANTSCOPE_DATA", "")
	const zeros = "DIMENSION: 3\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0 0 0 0 0 0 0 0 0"
	sources := []string{
		"random:1", "random:2", "europe", "grid:12",
		fixture.Write(t, "世界\x1b[2J.tsp", zeros),
		fixture.Write(t, "roads.csv", ",東京,b,c,d\n東京,0,1,,2\nb,1,0,1,\nc,,1,0,1\nd,2,,1,0\n"),
		fixture.Write(t, "line.tsp", "NODE_COORD_SECTION\n1 0 0\n2 0 1e90\n3 0 1e-90\n4 0 5"),
	}
	algorithms := solver.Algorithms()
	for seed := range len(algorithms) * *storms {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			a := algorithms[seed%len(algorithms)]
			jobs := []job.Job{
				newJob(t, sources[seed%len(sources)], a.Name, instances.Options{Open: seed%4 == 3}),
				newJob(t, "random:14", a.Name, instances.Options{Salesmen: 3, Clusters: 5}),
				newJob(t, "grid:12", a.Name, instances.Options{}),
			}
			first := slices.IndexFunc(jobs, func(j job.Job) bool { return a.Solves(j.Instance) == nil })
			newStorm(t, seed, Show{Jobs: jobs[first : first+1]}).blow(300, nil)
		})
	}
}
