package ui

import (
	"flag"
	"fmt"
	"image"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/notation"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

func (p pilot) working() bool {
	return p.companion.Hints() != nil && p.companion.Hints()[0].Meaning == "skip ahead"
}

// finish skips to the end of what the lesson is doing.
func (p pilot) finish() {
	p.Helper()
	for range 5 {
		if p.working() {
			p.keys("enter")
		}
	}
	if p.working() {
		p.Fatalf("the lesson is stuck:\n%s", p.text())
	}
}

func takeLesson(t *testing.T, l *lesson.Lesson, options display.Options) pilot {
	p := newPilot(t, "circle:5", "acs", options)
	p.send(screen.Lesson{Lesson: l})
	p.finish()
	return p
}

// Each lesson is taken as on a phone, with clicks and the buttons of the hints alone.
func TestWhatEveryLessonSaysDoesHappen(t *testing.T) {
	lessons := lesson.Builtins()
	if len(lessons) != 12 {
		t.Errorf("there are %d lessons", len(lessons))
	}
	expects := func(c lesson.Command) bool { return c.Verb == lesson.Expect }
	for i, l := range lessons {
		t.Run(l.Name, func(t *testing.T) {
			t.Parallel()
			if !l.Textbook {
				t.Error("the course has the textbook's symbols throughout")
			}
			p := newPilot(t, "circle:5", "acs", display.Options{ASCII: true})
			p.resize(phone.X, phone.Y)
			p.button(p.hintActions(), "learn")
			option := fmt.Sprint(" ", i+1, " ", l.Name)
			p.turnPagesTo(option, " more |")
			p.clickOn(option)
			for _, step := range l.Steps {
				if step.Choices != nil && !slices.ContainsFunc(step.Try, expects) {
					t.Errorf("%q has a question but checks nothing", step.Title)
				}
				p.takeStepByClicks(step)
			}
			p.sees("Lesson done")
			if p.shows("Answer:") {
				t.Errorf("every prediction was right:\n%s", p.text())
			}
			p.clickOn("more lessons")
			p.sees("Lessons")
		})
	}
}

var phone = image.Pt(42, 34)

func (p pilot) takeStepByClicks(step lesson.Step) {
	p.Helper()
	p.readLesson()
	if step.Choices != nil {
		number := fmt.Sprint(step.Answer+1, " ")
		p.turnPagesTo("|   "+number, "scroll for more")
		p.clickOn("|   " + number)
		p.clickOn("> " + number)
		p.readLesson()
		p.sees("As you predicted")
	} else if step.Try != nil || step.After != nil {
		p.pressFirstButton()
		p.readLesson()
	}
	p.pressFirstButton()
}

func (p pilot) pressFirstButton() { p.send(keymap.KeyNamed(p.hintActions()[0].Presses[0].Name)) }

// turnPagesTo clicks on a label until some text is in sight.
func (p pilot) turnPagesTo(text, label string) {
	for page := 0; page < 5 && !p.shows(text); page++ {
		p.clickOn(label)
	}
}

// readLesson skips to the end of the commands, and checks the text. In a usual terminal, that needs no scrolling.
func (p pilot) readLesson() {
	p.Helper()
	for tries := 0; tries < 5 && p.working(); tries++ {
		p.button(p.hintActions(), "skip ahead")
	}
	p.resize(80, 24)
	if p.working() || p.shows("went otherwise") || p.shows("scroll for more") || p.shows("unknown") {
		p.Error(p.text())
	}
	p.checkFits(true)
	p.resize(phone.X, phone.Y)
	p.checkFits(true)
}

var takes = flag.Int("takes", 1, "how many times over the lessons are tried with other seeds")

// scenes cuts a lesson wherever it starts afresh, and moves its seeds on.
func scenes(l *lesson.Lesson, shift uint64) (all []*lesson.Lesson) {
	for _, step := range l.Steps {
		step.Setup = slices.Clone(step.Setup)
		step.Try = slices.Clone(step.Try)
		for _, block := range [][]lesson.Command{step.Setup, step.Try} {
			for i := range block {
				block[i].Config.Seed += shift
			}
		}
		if len(step.Setup) > 0 && (step.Setup[0].Verb == lesson.Start || step.Setup[0].Verb == lesson.Bridge) || all == nil {
			all = append(all, &lesson.Lesson{Name: l.Name, Title: step.Title})
		}
		last := all[len(all)-1]
		last.Steps = append(last.Steps, step)
	}
	return all
}

func uses(l *lesson.Lesson, verbs ...lesson.Verb) bool {
	return slices.ContainsFunc(l.Steps, func(s lesson.Step) bool {
		return slices.ContainsFunc(slices.Concat(s.Setup, s.Try), func(c lesson.Command) bool { return slices.Contains(verbs, c.Verb) })
	})
}

// surprise takes a lesson, and returns the first screen on which it went otherwise than it says, or "".
func surprise(t *testing.T, l *lesson.Lesson) string {
	for p := takeLesson(t, l, display.Options{}); p.dialog == nil; p.finish() {
		if text := p.text(); strings.Contains(text, "went otherwise") {
			return text
		}
		p.keys("enter")
	}
	return ""
}

// A scene with many seeds or colonies must do as well with others. One with a single seed must do so for nine in ten.
func TestNoLessonRestsOnAChosenSeed(t *testing.T) {
	for _, l := range lesson.Builtins() {
		for i, scene := range scenes(l, 0) {
			t.Run(l.Name+"/"+scene.Title, func(t *testing.T) {
				t.Parallel()
				tries := *takes
				failures := []string{}
				if !uses(scene, lesson.Expect) {
					return
				} else if !uses(scene, lesson.Seeds, lesson.Landscape, lesson.Bridge) {
					tries *= 10
				}
				for try := range tries {
					if text := surprise(t, scenes(l, uint64(1000*(try+1)))[i]); text != "" {
						failures = append(failures, text)
					}
				}
				t.Logf("%d of %d failed", len(failures), tries)
				if len(failures) > tries/10 {
					t.Error(failures[0])
				}
			})
		}
	}
}

func parseLesson(t *testing.T, steps string) *lesson.Lesson {
	t.Helper()
	l, err := lesson.Parse("---\nversion: 2\ntitle: T\nnotation: textbook\n---\n"+steps, "")
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func TestALessonsFiguresAreThoseOfPlainRuns(t *testing.T) {
	lengths := func(algorithm string, parameters map[string]string, seeds int) (all []float64) {
		for seed := range seeds {
			j := newJob(t, "random:25", algorithm, instances.Options{})
			j.Config.Seed = uint64(4 + seed)
			j.Config.Parameters = parameters
			j.Config.Stop = []solver.StopRule{solver.AfterTours(30)}
			run, _ := solver.Start(t.Context(), j.Instance, j.Config)
			last, _ := run.Wait()
			all = append(all, last.Best)
		}
		return all
	}
	a := lengths("acs", map[string]string{"q0": "0.5"}, 5)
	b := lengths("mmas-simple", nil, 5)
	lead := stats.CountLead(a, b)
	slices.Sort(a)
	p := takeLesson(t, parseLesson(t, "## A\n```setup\nstart random:25 acs seed=4\nset q0=0.5\nseeds 5\nrival mmas-simple\nrun 3\n"+
		fmt.Sprintf("expect a.best < %v\n```\n", a[3])+"<{a.luckiest} {a.best} {a.unluckiest} {a.ahead} {b.ahead}>\n"+
		"## B\n```setup\nstart random:25 acs seed=4\nlandscape q0=0.5,0.9 tours=30\n```\n<{cells} {here}>\n"), display.Options{})
	p.sees(fmt.Sprintf("<%s %s %s %d %d>", format.Digits(a[0], 4), format.Digits(a[2], 4), format.Digits(a[4], 4), lead.Ahead, lead.Behind))
	p.sees("only 3 of 5 seeds")
	p.keys("enter")
	sum := 0.0
	for _, length := range lengths("acs", nil, 20) {
		sum += length
	}
	p.sees(fmt.Sprintf("<2 %s>", format.Digits(sum/20, 3)))
}

// Whatever is pressed during a run, the lesson gives its own figures, or warns, or gives none and can do the step again.
func TestNoKeyLeadsALessonToFalseFigures(t *testing.T) {
	for name, setup := range map[string]string{
		"one run": "start circle:12 acs", "a fork": "start circle:12 acs\nfork q0=0.2", "seeds": "start circle:12 acs\nseeds 3", "the bridge": "bridge",
	} {
		measures := "{iteration} {mean}"
		switch name {
		case "a fork":
			measures = "{b.iteration} {b.mean}"
		case "the bridge":
			measures = "{tick} {short}"
		}
		l := parseLesson(t, "## A\n```setup\n"+setup+"\nrun 2\n```\n```try\nrun 6\n```\n<"+measures+">\n")
		figures := regexp.MustCompile(`<\d+ \S+>`)
		clean := takeLesson(t, l, display.Options{})
		clean.keys("enter")
		clean.finish()
		want := figures.FindString(clean.text())
		for _, keys := range []string{"f", "n", "N", "S", "s down enter", "o ctrl+u circle:9 enter", ",", ".", "x", "B", "tab ]", "m > > > > > esc", "c enter esc"} {
			p := takeLesson(t, l, display.Options{})
			p.send(live.Pace{PerSecond: 0.01})
			p.keys("enter " + keys)
			if p.companion == nil || p.dialog != nil { // The keys meant something else on this screen.
				continue
			}
			p.finish()
			if text := p.text(); strings.Contains(text, "off the lesson's course") && !figures.MatchString(text) {
				p.keys("enter")
				p.finish()
			} else if slices.Contains([]string{"f", "n", "N", "S"}, keys) && name != "the bridge" {
				t.Errorf("%s, %s: the lesson did not notice:\n%s", name, keys, text)
			}
			if text := p.text(); want == "" || figures.FindString(text) != want && !strings.Contains(text, "went otherwise") {
				t.Errorf("%s, %s: want %s:\n%s", name, keys, want, text)
			}
		}
	}
}

func TestAScreenOpenedInALessonHasItsOwnKeys(t *testing.T) {
	p := takeLesson(t, parseLesson(t, "## A\n```setup\nstart circle:12 acs\nrun 2\n```\n- [x] Yes\n- [ ] No\n```try\nrun 3\n```\nDone.\n"), display.Options{})
	p.keys("c up enter")
	if cities := p.now().Instance.Len(); cities != 13 {
		t.Errorf("enter should add a city, but there are %d", cities)
	}
	p.keys("esc m esc enter")
	p.finish()
	p.sees("The answer is: Yes")
	if cities := p.now().Instance.Len(); cities != 12 {
		t.Errorf("the step should have its own map again, not %d cities", cities)
	}
}

func TestALessonAndItsScreenShareANotation(t *testing.T) {
	l := parseLesson(t, "## A\n```setup\nstart circle:12 acs\nshow parameters\n```\nLocal ξ, global ρ.\n")
	for asked, want := range map[notation.Notation][3]string{"": {"Local ξ, global ρ.", "ξ", "evaporation"}, notation.Paper: {"Local ρ, global α.", "ρ", "local-decay"}} {
		p := takeLesson(t, l, display.Options{Notation: asked})
		p.sees(want[0])
		if !regexp.MustCompile(want[1] + ` +local decay`).MatchString(p.text()) {
			t.Errorf("%q:\n%s", asked, p.text())
		}
		p.keys("R")
		p.expect(want[2], 0.15)
	}
	l.Textbook = false
	p := takeLesson(t, l, display.Options{})
	p.keys("R")
	p.expect("local-decay", 0.15)
}

func TestALessonRecoversFromWhatTheStudentDoes(t *testing.T) {
	l, err := lesson.Parse("---\nversion: 1\ntitle: T\n---\n## One\n```setup\nstart circle:30 acs seed=3\nrun 4\n```\nAt {iteration}.\n"+
		"## Two\nGuess.\n- [ ] No\n- [x] Yes\n```try\nset q0=0.5\nrun 9\nexpect q0 < 0.6\n```\nMean {mean}.\n", "")
	if err != nil {
		t.Fatal(err)
	}
	p := takeLesson(t, l, display.Options{})
	p.sees("At 4.")
	p.keys("enter 2 enter")
	p.finish()
	p.sees("As you predicted: Yes")
	clean := p.now()

	p.keys("backspace . . b x 1 enter")
	p.finish()
	p.sees("Not quite")
	if again := p.now(); !slices.Equal(again.Changes, clean.Changes) || again.Mean != clean.Mean {
		t.Errorf("after some play the step ran with %v", again.Changes)
	}

	p.keys("backspace enter EEEE")
	p.finish()
	p.sees("went otherwise")
	p.keys("esc")
	if p.companion != nil || p.now().Iteration != 9 {
		t.Error("esc should close the lesson and leave its run")
	}
}

func TestALessonAsksBeforeItEndsARaceOrTheBridge(t *testing.T) {
	p := newPilot(t, "random:20", "acs", display.Options{})
	p.keys("f L enter")
	p.sees("That ends this race")
	p.keys("n")
	if len(p.env.Runs.Configurations()) != 2 || p.companion != nil {
		t.Error("the race was not kept")
	}
	p.send(screen.Bridge{Experiment: bridge.New(1), Paused: true})
	p.keys("L enter")
	p.sees("That ends this experiment")
}

func TestNoPredictionIsNoMistake(t *testing.T) {
	for keys, want := range map[string]string{"enter": "│ The answer is: No", "down enter": "Not quite", "up enter": "As you predicted"} {
		p := takeLesson(t, parseLesson(t, "## A\n```setup\nstart circle:12 acs\n```\n- [ ] Yes\n- [x] No\n```try\nrun 1\n```\nDone.\n"), display.Options{})
		p.keys(keys)
		p.finish()
		p.sees(want)
	}
}

func TestSkippingAheadManyTimesEndsAtTheStepsIteration(t *testing.T) {
	steps := "## A\n```setup\nstart circle:12 acs\nseeds 3\nfork q0=0\n```\n```try\nrun 20\n```\nAt {a.iteration}.\n"
	p := takeLesson(t, parseLesson(t, steps), display.Options{})
	p.keys("enter")
	for p.working() {
		p.update(keymap.KeyNamed("enter"))
		p.sees("skipping ahead")
		work, _ := take[message.Work](p)
		answer := work()
		p.update(keymap.KeyNamed("enter")) // The solvers are ahead of the screen.
		p.update(answer)
	}
	p.sees("At 20.")
}
