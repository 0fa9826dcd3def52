package lesson

import (
	"cmp"
	"slices"

	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/notation"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// carryOut returns the message for one command of a lesson.
func (t *tutor) carryOut(c task) message.Msg {
	runs := t.env.Runs
	chooseLast := live.Choose{Index: len(runs.Configurations()) - 1}
	switch c.Verb {
	case lesson.Start:
		j := job.Job{Source: c.Source, Options: c.Options, Instance: c.Instance, Config: c.Config}
		j.Config.Paused = true
		return t.start(live.Start{Jobs: []job.Job{j}})
	case lesson.Rival:
		return t.race(c.Config)
	case lesson.Seeds:
		return live.Seeds{Count: int(c.Number)}
	case lesson.Landscape:
		return t.startSweep(c.Command)
	case lesson.Bridge:
		return openBridge(c.Command)
	case lesson.Fork:
		setInCopy := task{Command: lesson.Command{Verb: lesson.Set, Settings: c.Settings}}
		t.queue = slices.Insert(t.queue, 0, setInCopy)
		return live.Fork{}
	case lesson.Set:
		all := message.Sequence{message.Notice{}, chooseLast}
		for _, s := range c.Settings {
			all = append(all, live.Set{Parameter: s.Parameter, Value: s.Value})
		}
		return all
	case lesson.Wipe:
		return message.Sequence{chooseLast, live.Wipe{}}
	case lesson.Run:
		return t.runTo(int(c.Number), c.rush)
	case lesson.Pace:
		return live.Pace{PerSecond: c.Number}
	case lesson.Move:
		return screen.Explain{Move: min(int(c.Number), runs.Chosen().Snapshot.Instance.Len())}
	case lesson.Show:
		var only board.Only
		for _, name := range c.Words {
			only.Panels = append(only.Panels, slices.Index(lesson.Panels, name)+1)
		}
		return only
	case lesson.Expect:
		if err := t.check(c.Words); err != nil {
			t.surprise = err.Error()
		}
	}
	return nil
}

// start puts jobs on show, with one notation for them and for the text.
func (t *tutor) start(start live.Start) message.Msg {
	t.sweep = nil
	return message.Sequence{t.useNotation(job.Algorithms(start.Jobs)), start}
}

// useNotation gives the screen the lesson's notation, unless the user has asked for another.
func (t *tutor) useNotation(algorithms []solver.Algorithm) message.Msg {
	own := notation.Paper
	if t.Textbook {
		own = notation.Textbook
	}
	return live.UseNotation{Notation: cmp.Or(t.env.AskedNotation, own).For(algorithms)}
}

func (t *tutor) algorithmsOnShow() (algorithms []solver.Algorithm) {
	for _, c := range t.env.Runs.Configurations() {
		algorithms = append(algorithms, c.Snapshot.Algorithm)
	}
	return algorithms
}

// race starts the run again, as it is set, beside another algorithm with the same seeds.
func (t *tutor) race(other solver.Config) message.Msg {
	chosen := t.env.Runs.Chosen()
	a := chosen.Job
	a.Config.Parameters = chosen.Parameters()
	b := chosen.Job
	b.Config.Algorithm = other.Algorithm
	b.Config.Parameters = other.Parameters
	return t.start(live.Start{Jobs: []job.Job{a, b}, Seeds: t.env.Runs.Seeds(), Effort: live.Tours})
}

func (t *tutor) runTo(iteration int, rush bool) message.Msg {
	t.goal = &goal{
		iteration: iteration,
		limit:     max(iteration, t.env.Runs.Iteration()),
		changes:   t.env.Simulation().Changes(),
	}
	return message.Sequence{t.leaveSweep(), live.RunTo{Iteration: iteration, Rush: rush}}
}

func openBridge(c lesson.Command) message.Msg {
	experiment := bridge.New(c.Config.Seed)
	for _, s := range c.Settings {
		experiment.Set(s.Name, s.Value)
	}
	return screen.Bridge{Experiment: experiment, Paused: true}
}
