package lesson

import (
	"cmp"
	"fmt"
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

// carryOut returns the messages for one command of a lesson.
func (t *tutor) carryOut(c task) message.Msg {
	st := t.env.Runs
	last := live.Choose{Index: len(st.Configurations()) - 1}
	switch c.Verb {
	case lesson.Start:
		c.Config.Paused = true
		return t.start(live.Start{Jobs: []job.Job{{Source: c.Source, Options: c.Options, Instance: c.Instance, Config: c.Config}}})
	case lesson.Rival:
		return t.race(c.Config)
	case lesson.Seeds:
		return live.Seeds{Count: int(c.Number)}
	case lesson.Landscape:
		return t.startSurvey(c.Command)
	case lesson.Bridge:
		e := bridge.New(c.Config.Seed)
		for _, s := range c.Settings {
			e.Set(s.Name, s.Value)
		}
		return screen.Bridge{Experiment: e, Paused: true}
	case lesson.Fork:
		t.queue = slices.Insert(t.queue, 0, task{Command: lesson.Command{Verb: lesson.Set, Settings: c.Settings}})
		return live.Fork{}
	case lesson.Set:
		all := message.Sequence{message.Notice{}, last}
		for _, s := range c.Settings {
			all = append(all, live.Set{Parameter: s.Parameter, Value: s.Value})
		}
		return all
	case lesson.Wipe:
		return message.Sequence{last, live.Wipe{}}
	case lesson.Run:
		t.goal, t.changes = int(c.Number), t.env.Simulation().Changes()
		t.limit = max(t.goal, st.Configurations()[0].Snapshot.Iteration)
		return message.Sequence{t.leaveSurvey(), live.RunTo{Iteration: t.goal, Rush: c.rush}}
	case lesson.Pace:
		return live.Pace{PerSecond: c.Number}
	case lesson.Move:
		return screen.Explain{Move: min(int(c.Number), st.Chosen().Snapshot.Instance.Len())}
	case lesson.Show:
		var only board.Only
		for _, name := range c.Words {
			only.Panels = append(only.Panels, slices.Index(lesson.Panels, name)+1)
		}
		return only
	case lesson.Expect:
		t.surprise = cmp.Or(t.check(c.Words), t.surprise)
	}
	return nil
}

// start puts jobs on the stage, with one notation for them and the text.
func (t *tutor) start(request live.Start) message.Msg {
	own := notation.Paper
	if t.Textbook {
		own = notation.Textbook
	}
	t.survey = nil
	return message.Sequence{live.UseNotation{Notation: cmp.Or(t.env.AskedNotation, own).For(job.Algorithms(request.Jobs))}, request}
}

// race starts the run afresh, as it is set, beside another algorithm with the same seeds.
func (t *tutor) race(rival solver.Config) message.Msg {
	st := t.env.Runs
	a := st.Chosen().Job
	b := st.Chosen().Job
	a.Config.Parameters = st.Chosen().Parameters()
	b.Config.Algorithm = rival.Algorithm
	b.Config.Parameters = rival.Parameters
	return t.start(live.Start{Jobs: []job.Job{a, b}, Seeds: st.Seeds(), Effort: live.Tours})
}

// state returns a text that changes whenever anything happens to what is on screen.
func (t *tutor) state() string {
	st := t.env.Runs
	state := fmt.Sprintf("%s %v %d %d %d %p", t.env.Showing.ID(), st.Paused(), t.env.Simulation().Changes(), st.Seeds(), st.ShownSeed(), t.env.Sweep)
	for _, s := range st.Configurations() {
		state += fmt.Sprintf("%p %d %d %d %v", s, s.Snapshot.Seed, s.Snapshot.Iteration, len(s.Snapshot.Changes), s.Parameters())
	}
	if own, ok := t.env.Showing.(screen.Measured); ok {
		state += fmt.Sprint(own.Measures())
	}
	return state
}
