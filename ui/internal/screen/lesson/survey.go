package lesson

import (
	"runtime"
	"slices"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// A survey is the study behind a landscape that the lesson has asked for.
type survey struct {
	work     *study.Work
	measures map[string]float64 // Nil until it has ended.
}

// surveyed says that the study of a survey has ended.
type surveyed struct {
	message.Base
	*survey
	study.SweepResult
}

// startSurvey shows a landscape around the run as it is set, with the usual number of seeds from its own on.
func (t *tutor) startSurvey(c lesson.Command) message.Msg {
	sweep := t.env.Runs.Chosen().Sweep()
	sweep.Trials = live.UsualSeeds
	sweep.Stop = job.Stop{Tours: int(c.Number)}
	for _, axis := range c.Axes {
		sweep.Axes = append(sweep.Axes, study.Axis{Name: axis.Name, Values: axis.Values})
	}
	plan, err := sweep.Plan()
	if err != nil {
		return message.Fail(err)
	}
	s := &survey{work: plan.Start(t.env.Context, nil, plan.Slots(study.Whole), runtime.GOMAXPROCS(0), "")}
	t.survey = s
	return message.Sequence{screen.Sweep{Work: s.work}, message.Work(func() message.Msg {
		trials, _ := s.work.Wait() // The landscape's screen reports a failure.
		return surveyed{survey: s, SweepResult: plan.SweepResult(trials, 0)}
	})}
}

func (t *tutor) surveying() bool { return t.survey != nil && t.survey.measures == nil }

// leaveSurvey returns the message that brings the runs back in sight, if a landscape may cover them.
func (t *tutor) leaveSurvey() message.Msg {
	if t.survey == nil {
		return nil
	}
	t.survey = nil
	return screen.Home{}
}

// measuresOf returns what a lesson can say of the landscape around a run with some settings.
func measuresOf(l study.SweepResult, settings []solver.Setting) map[string]float64 {
	measures := map[string]float64{"cells": float64(len(l.Points)), "contenders": float64(l.Contenders())}
	if l.Best < 0 {
		return measures
	}
	measures["top"] = l.Points[l.Best].Mean
	axes := slices.DeleteFunc(slices.Clone(settings), func(s solver.Setting) bool { return s.Name != l.X.Name && s.Name != l.Y.Name })
	for _, axis := range axes {
		measures["top."+axis.Name], _ = axis.Parse(l.Points[l.Best].Parameters[axis.Name])
	}
	for _, spot := range l.Points {
		measures["bottom"] = max(measures["bottom"], spot.Mean)
		if !slices.ContainsFunc(axes, func(s solver.Setting) bool { return spot.Parameters[s.Name] != s.Format(s.Value) }) {
			measures["here"] = spot.Mean
		}
	}
	return measures
}
