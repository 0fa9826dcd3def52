package tune

import (
	"fmt"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/internal/study/tune"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/screen/screentest"
)

func TestItListsWhoIsOutAndEndsWithTheTuning(t *testing.T) {
	j := screentest.NewJob(t, "random:20", "acs")
	weight, _ := j.Algorithm().Parameter("distance-weight")
	subject := tune.Instance{Cities: j.Instance, Configuration: study.ConfigurationOf(j.Config, job.Stop{Tours: 10})}
	task := tune.Task{Runs: 60, Trials: 2, Seed: 1, Threads: 1, Instances: []tune.Instance{subject}}
	task.Ranges = []tune.Range{tune.Usual(weight)}
	work := tune.Start(t.Context(), task)
	<-work.Done()
	out := 0
	for _, standing := range work.Progress().Standings {
		if standing.Out != nil {
			out++
		}
	}

	r := screentest.New(t, []screen.Entry{Entry}, j)
	r.Send(screen.Tuning{Work: work})
	r.Find(fmt.Sprint(" ", out, " out"))
	if !screentest.Sent[message.Quit](r) {
		t.Error("the screen outlasts the tuning")
	}
	for range out + 3 {
		r.Send(r.Showing.Mouse(tea.MouseMsg{Button: tea.MouseButtonWheelDown}))
	}
	if scrolled := r.Showing.(*model).scrolled; out < 2 || scrolled != out-1 {
		t.Errorf("%d of the %d that are out have scrolled away", scrolled, out)
	}
}
