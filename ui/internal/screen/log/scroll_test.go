package log

import (
	"fmt"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/screen/screentest"
)

func TestScrollingBackHoldsTheLogUntilItsEndIsFollowedAgain(t *testing.T) {
	var lines []string
	for i := range 60 {
		lines = append(lines, fmt.Sprintf("note <%d>", i))
	}
	j := screentest.NewJob(t, "circle:4", "")
	j.Config.External = &program.Stream{Input: strings.NewReader(strings.Join(lines, "\n") + "\n0 1 2 3\n")}
	r := screentest.New(t, []screen.Entry{Entry}, j)
	r.Send(live.RunTo{Iteration: 1, Rush: true})
	r.Press("5")
	r.Find("note <59>")
	r.Press("home")
	if top := r.Find("note <0>"); top.Y != 1 || strings.Contains(r.Text(), "note <59>") {
		t.Error(r.Text())
	}
	r.Press("end")
	r.Find("note <59>")
}

func TestABuiltInAlgorithmHasNoLog(t *testing.T) {
	r := screentest.New(t, []screen.Entry{Entry}, screentest.NewJob(t, "circle:4", "acs"))
	r.Press("5")
	if screentest.Sent[screen.Shown](r) || !strings.Contains(r.Notice, "antscope starter") {
		t.Error(r.Notice)
	}
}
