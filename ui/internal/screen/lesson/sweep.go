package lesson

import (
	"slices"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// A sweep is the study that a landscape command has started.
type sweep struct {
	work     *study.Work
	measures map[string]float64 // Nil until it has ended.
}

type sweepEnded struct {
	message.Base
	sweep  *sweep
	result study.SweepResult
}

// startSweep shows a heat map around the run as it is set, with the usual number of seeds from its own on.
func (t *tutor) startSweep(c lesson.Command) message.Msg {
	request := t.env.Runs.Chosen().Sweep()
	request.Trials = live.UsualSeeds
	request.Stop = job.Stop{Tours: int(c.Number)}
	for _, axis := range c.Axes {
		request.Axes = append(request.Axes, study.Axis{Name: axis.Name, Values: axis.Values})
	}
	work, err := t.env.StartSweep(request)
	if err != nil {
		return message.Fail(err)
	}
	started := &sweep{work: work}
	t.sweep = started
	waitForEnd := func() message.Msg {
		trials, _ := work.Wait() // The heat map's screen reports a failure.
		return sweepEnded{sweep: started, result: work.Plan.SweepResult(trials)}
	}
	return message.Sequence{screen.Sweep{Work: work}, message.Work(waitForEnd)}
}

func (t *tutor) sweeping() bool { return t.sweep != nil && t.sweep.measures == nil }

// leaveSweep returns the message that brings the runs back in sight, if a heat map may cover them.
func (t *tutor) leaveSweep() message.Msg {
	if t.sweep == nil {
		return nil
	}
	t.sweep = nil
	return screen.Home{}
}

// measuresOfSweep returns what a lesson can say of a sweep around a run that has some settings.
func measuresOfSweep(result study.SweepResult, settings []solver.Setting) map[string]float64 {
	measures := map[string]float64{
		"cells":      float64(len(result.Points)),
		"contenders": float64(result.Contenders()),
	}
	if result.Best < 0 {
		return measures
	}
	best := result.Points[result.Best]
	measures["top"] = best.Mean
	var varied []solver.Setting
	for _, s := range settings {
		if s.Name == result.X.Name || s.Name == result.Y.Name {
			varied = append(varied, s)
			measures["top."+s.Name], _ = s.Parse(best.Parameters[s.Name]) // The plan has checked the value.
		}
	}
	for _, point := range result.Points {
		measures["bottom"] = max(measures["bottom"], point.Mean)
		differs := func(s solver.Setting) bool { return point.Parameters[s.Name] != s.Format(s.Value) }
		if !slices.ContainsFunc(varied, differs) {
			measures["here"] = point.Mean
		}
	}
	return measures
}
