// Package controls stands between the user and the runs on show. It has the keys
// for the runs, asks before anything is lost, and puts their events into words.
package controls

import (
	"fmt"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/message"
)

// Model is the controls of some runs.
type Model struct {
	Runs      *live.Runs
	Recording bool // Whether the run will be saved at the end in any case.
}

// Rewind asks to go back to an iteration of the first run.
type Rewind struct {
	message.Base
	Iteration int
}

type stepBack struct{ message.Base }

// Update carries out a request, or tells the user of an event.
func (m Model) Update(msg message.Msg) message.Msg {
	switch msg := msg.(type) {
	case Rewind:
		return m.rewind(msg.Iteration)
	case stepBack:
		return m.rewind(m.Runs.Iteration() - 1)
	case quit:
		return m.quit()
	case live.Crashed:
		return message.Quit{}
	case live.Failed:
		cause := strings.TrimSuffix(msg.Cause, ".")
		return message.Notice(ink.Error.In(cause + ". Press 5 for the log, and n to run your edit."))
	case live.Warned:
		if m.Runs.Chosen().Snapshot.Tour != nil || !m.Runs.Single() { // Before that, the log has the room for it.
			return message.Notice(ink.Error.In(msg.Warning))
		}
	case live.Reloading:
		return message.Say("Starting afresh…")
	case live.Reloaded:
		return message.Notice{}
	case live.Restarted:
		return message.Say("Restarted with seed %d and the parameters as you set them.", msg.Seed)
	case live.Stopped:
		return m.reportStop(msg.Replay)
	case live.Forked:
		return message.Say("%s is a copy of %s, and stays the same until you change one of its parameters.",
			format.Letter(msg.Copy), format.Letter(msg.Original))
	case live.Replaced:
		if notes := m.Runs.Chosen().Snapshot.Instance.Notes(); msg.NewMap && notes != nil {
			return message.Say("Note: %s.", strings.Join(notes, ". Note: "))
		}
	}
	return nil
}

// rewind goes back to an iteration, after a question if that would undo a change.
func (m Model) rewind(iteration int) message.Msg {
	first := m.Runs.Configurations()[0]
	request := live.Rewind{Iteration: iteration}
	switch now := first.Snapshot.Iteration; {
	case m.Runs.Effort() == live.Time:
		return message.Say("A race in time cannot be rewound, as its timing would not repeat. Press n to restart it.")
	case now == 0:
		return message.Say("This is the start of the run.")
	case iteration >= now:
		return nil
	case m.Runs.ChangedAfter(iteration):
		return dialog.Show(&dialog.Question{
			Title: "Rewind past your changes?",
			Text: fmt.Sprintf("What you changed after iteration %d will be undone: "+
				"parameters, wipes and edits of the map.", iteration),
			Yes: dialog.Answer{Meaning: "rewind", Then: request},
			No:  dialog.Answer{Meaning: "keep them"},
		})
	case now-iteration > 1:
		notice := message.Say("Back from iteration %d to %d. Space goes on from here.", now, max(iteration, 0))
		return message.Sequence{request, notice}
	}
	return request
}

// reportStop says why the runs have all stopped.
func (m Model) reportStop(replay live.Replay) message.Msg {
	s := m.Runs.Chosen()
	why := "The algorithm has finished"
	onlyRead := s.Can.Continue && !s.Can.Start
	reason := s.Snapshot.StopReason()
	switch {
	case onlyRead && reason == solver.Finished:
		return message.Say("The input has ended, after %s.", format.Count(s.Snapshot.Tours, "tour", "tours"))
	case replay == live.Diverged && !s.Can.Replay:
		return message.Say("%s", s.Job.Expected.WhyNotReplayed())
	case replay == live.Exact:
		return message.Say("The replay has ended exactly as the saved run did. Space goes on; n plays it again.")
	case replay == live.Diverged:
		return message.Notice(ink.Error.In(s.Job.Expected.WhyNotReplayed()))
	case !m.Runs.StoppedAlike():
		why = "Every run has stopped"
	case reason == solver.Finished:
	case s.Job.Expected != nil:
		why = "This is where the saved run ended"
	default:
		why = "Stopped by --" + string(reason)
	}
	return message.Say("%s. Space goes on; n restarts.", why)
}
