// Package live holds the runs on show: their snapshots and pace, keeping them level, forking and rewinding.
// It knows no keys and draws nothing. Anything may look at it; only its messages change it.
package live

import (
	"context"
	"errors"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/notation"
	"github.com/antscope/antscope/solver"
)

// A Stage is the runs on show. A single run goes at its own pace; several are led by a pacer, which keeps them level.
type Runs struct {
	ctx      context.Context
	notation notation.Notation
	opened   job.Job // The first that was ever started.

	sides  []*Configuration
	chosen *Configuration
	pacer  *pacer // Nil for a single run.
	bound  *lowerBound

	pace              float64
	paused, wasPaused bool // The second is from before a Hold.
	profiling         bool

	feed *feed
}

// New returns an empty stage, whose runs will end with ctx.
func New(ctx context.Context, pace float64, notation notation.Notation) *Runs {
	return &Runs{ctx: ctx, pace: pace, notation: notation, bound: &lowerBound{}, feed: &feed{}}
}

// Update meets a request, and has new snapshots fetched if they are due.
func (st *Runs) Update(msg tea.Msg) tea.Msg {
	answer := st.host(msg)
	if st.feed.stale && !st.feed.pulling {
		return Sequence{st.pull(), answer}
	}
	return answer
}

func (st *Runs) meet(msg tea.Msg) tea.Msg {
	switch msg := msg.(type) {
	case Pause:
		st.setPaused(msg.Paused)
	case Step:
		st.step()
	case RunTo:
		st.runTo(msg.Iteration, msg.Rush)
	case Rewind:
		st.rewind(msg.Iteration)
	case Pace:
		st.pace = float64(msg)
		if st.pacer == nil {
			st.chosen.run().SetPace(st.pace)
		}
	case notation.Notation:
		st.notation = msg
	case Choose:
		st.chosen = st.sides[msg.Side]
	case Set:
		return st.changed(st.chosen.set(msg.Parameter, msg.Value))
	case Wipe:
		return st.changed(st.chosen.each((*solver.Run).Wipe))
	case Edit:
		return Sequence{st.changed(st.chosen.edit(instances.Edit(msg))), WhenCurrent{}}
	case Profile:
		st.profiling = bool(msg)
		st.feed.stale = true
	case Saved:
		msg.Side.saved = msg.As
	case Start:
		return st.start(msg.Jobs, max(msg.Seeds, 1), msg.Effort, true)
	case Restart:
		return st.restart(msg.NewSeed)
	case Open:
		return st.open(msg.Source, msg.Instance)
	case Switch:
		return st.switchTo(msg.Algorithm, nil)
	case ShowSeed:
		return st.showSeed(int(msg))
	case Seeds:
		if msg <= 1 { // This need not wait, so it can call off a long catching up.
			return st.setSeeds(1, st.paused)
		}
		return Hold{atRest{msg}}
	case Fork, Keep, Explain:
		return Hold{atRest{msg}}
	case atRest:
		return st.meetAtRest(msg.request)
	case Hold:
		st.wasPaused = st.paused
		st.setPaused(true)
		return WhenCurrent(msg)
	case Release:
		st.setPaused(st.wasPaused)
	default:
		return st.follow(msg)
	}
	return nil
}

// atRest is a request that has waited for the runs to be idle.
type atRest struct{ request tea.Msg }

func (st *Runs) meetAtRest(request tea.Msg) tea.Msg {
	switch request := request.(type) {
	case Fork:
		return st.fork()
	case Seeds:
		if st.chosen.frozen != nil {
			return errors.New("this run is shown as it was saved; press n to start it anew, and then add seeds")
		}
		return st.setSeeds(int(request), st.wasPaused)
	case Keep:
		return st.put([]*Configuration{st.chosen}, 0, Iterations, st.wasPaused, false)
	case Explain:
		if iteration := st.chosen.run().StepExplained(); iteration != nil {
			return WhenCurrent{request(iteration)}
		}
	}
	return Release{}
}

// changed notes a command that changes the course of the chosen run, unless it has failed.
func (st *Runs) changed(err error) error {
	if err == nil {
		st.feed.stale = true
		st.chosen.touched = true
	}
	return err
}

// Sides returns the runs, which must not be changed.
func (st *Runs) Configurations() []*Configuration { return st.sides }

// Chosen returns the run that requests are for.
func (st *Runs) Chosen() *Configuration { return st.chosen }

// Opened returns the first job that was ever started.
func (st *Runs) Opened() job.Job { return st.opened }

// Index returns where a run stands among the sides.
func (st *Runs) Index(s *Configuration) int { return slices.Index(st.sides, s) }

// Algorithm returns that of the chosen run.
func (st *Runs) Algorithm() solver.Algorithm { return st.chosen.Snapshot.Algorithm }

// Settings returns the chosen run's parameters.
func (st *Runs) Settings() []solver.Setting { return st.chosen.Settings() }

// Changes returns how many changes the user has made to the runs.
func (st *Runs) Changes() (count int) {
	for _, s := range st.sides {
		count += len(s.byHand())
	}
	return count
}

// End ends the runs and returns them, the chosen one first.
func (st *Runs) End() (results []job.Result, err error) {
	standing := ""
	if lead, meaning := st.Verdict(); lead != "" {
		standing = lead + ": " + meaning
	}
	for _, s := range st.sides {
		r, runErr := s.end()
		r.Standing = standing
		r.Job.Label = st.Name(s)
		err = errors.Join(err, runErr)
		if s == st.chosen {
			results = slices.Insert(results, 0, r)
		} else {
			results = append(results, r)
		}
	}
	return results, err
}
