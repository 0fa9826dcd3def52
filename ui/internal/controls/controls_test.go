package controls

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/dev/livetest"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
)

func newControls(t *testing.T) (Model, *livetest.Runs) {
	runs := livetest.New(t)
	runs.Start("random:12", "acs")
	return Model{Runs: runs.Runs}, runs
}

// questionIn returns the question that a message asks, or nil.
func questionIn(msg message.Msg) *dialog.Question {
	if held, ok := msg.(message.WhenReady); ok {
		msg = held.Then(live.Ready{})
	}
	shown, _ := msg.(dialog.Shown)
	question, _ := shown.Dialog.(*dialog.Question)
	return question
}

func TestARewindAsksOnlyIfItWouldUndoAChange(t *testing.T) {
	m, runs := newControls(t)
	if got := m.Update(stepBack{}); got != message.Say("This is the start of the run.") {
		t.Errorf("at the start: %+v", got)
	}
	runs.Steps(3)
	runs.Send(live.Set{Parameter: runs.Settings()[0].Parameter, Value: 0.5})
	runs.Steps(3)
	if got := m.Update(stepBack{}); got != (live.Rewind{Iteration: 5}) {
		t.Errorf("one step back: %+v", got)
	}
	if got := m.Update(Rewind{Iteration: 9}); got != nil {
		t.Errorf("into the future: %+v", got)
	}
	question := questionIn(m.Update(Rewind{Iteration: 1}))
	if question == nil || question.Yes.Then != (live.Rewind{Iteration: 1}) || question.No.Then != nil {
		t.Errorf("past the change: %+v", question)
	}
}

func TestOnlyARunThatNoCommandRepeatsIsOfferedForSaving(t *testing.T) {
	m, runs := newControls(t)
	runs.Steps(2)
	next := live.Restart{}
	if m.Update(quit{}) != (message.Quit{}) || UnlessUnsaved(m.Runs, "", next) != next {
		t.Error("it asks about a run that a command repeats")
	}
	runs.Send(live.Edit{Edit: instances.Edit{Action: instances.RemoveCity, City: 3}})
	runs.Steps(1)
	if q := questionIn(m.Update(quit{})); q == nil || q.No.Then != (message.Quit{}) || q.Cancel.Then != (live.Release{}) {
		t.Errorf("quitting after an edit asks %+v", q)
	}
	if q := questionIn(UnlessUnsaved(m.Runs, "", next)); q == nil || q.Yes.Then != next {
		t.Errorf("another run after an edit asks %+v", q)
	}
	m.Recording = true
	if m.Update(quit{}) != (message.Quit{}) {
		t.Error("it asks about a run that is saved in any case")
	}
}

func TestTheSpeedGoesToTheNextRoundPace(t *testing.T) {
	_, runs := newControls(t)
	slowest := message.Say("move by move")
	keys := keymap.Map{Pace(runs.Runs, runs.Runs, slowest)}
	for _, c := range []struct {
		from float64
		key  string
		want float64
	}{{5, "+", 10}, {5, "-", 2}, {7, "+", 10}, {7, "-", 5}, {5000, "=", math.Inf(1)}, {math.Inf(1), "+", math.Inf(1)}} {
		runs.Send(live.Pace{PerSecond: c.from})
		if got := keys.Press(c.key).(message.Sequence)[0]; got != (live.Pace{PerSecond: c.want}) {
			t.Errorf("%s from %v gives %+v", c.key, c.from, got)
		}
	}
	runs.Send(live.Pace{PerSecond: 0.1})
	if got := keys.Press("-"); got != slowest {
		t.Errorf("below the slowest pace: %+v", got)
	}
}

func TestARefusalNamesTheWayOut(t *testing.T) {
	_, runs := newControls(t)
	for range live.MaxConfigurations - 1 {
		runs.Send(live.Fork{})
	}
	_, err := runs.Do(live.Fork{})
	if err == nil || !strings.HasSuffix(Describe(err), "; press esc to keep the chosen one") {
		t.Errorf("one fork too many: %v", err)
	}
	if got := Describe(errors.New("no such file")); got != "no such file" {
		t.Errorf("another error: %s", got)
	}
}
