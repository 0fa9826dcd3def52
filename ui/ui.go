// Package ui is antscope's screen. It serves the antscope command, and takes only
// that command's internal types: programs should use packages instances and solver.
package ui

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/muesli/termenv"

	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/internal/study/tune"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// Watch shows jobs live until the user quits or ctx ends.
// It returns the runs that were then on screen, the chosen one first.
func Watch(ctx context.Context, show Show) ([]job.Result, error) { return watch(ctx, show, nil) }

// Sweep shows the heat map of a study, over a live run, until the user quits or ctx ends.
func Sweep(ctx context.Context, show Show, work *study.Work) error {
	show.Display.Paused = true
	_, err := watch(ctx, show, screen.Sweep{Work: work})
	return err
}

// Tune shows a tuning until it ends, the user quits or ctx ends.
func Tune(ctx context.Context, show Show, work *tune.Work) error {
	show.Display.Paused = true
	_, err := watch(ctx, show, screen.Tuning{Work: work})
	return err
}

// watch is Watch, with a message to begin with.
func watch(ctx context.Context, show Show, first message.Msg) ([]job.Result, error) {
	host := show.Host.connect(&show.Display)
	runs, stop := context.WithCancel(context.WithoutCancel(ctx))
	defer stop()
	m, err := newModel(runs, show, host)
	if err != nil {
		return nil, err
	}
	m.report(first)
	err = host.run(ctx, m)
	if ctx.Err() != nil {
		err = nil
	} else if err != nil {
		err = fmt.Errorf("the live view failed: %w; `antscope solve` runs without it", err)
	}
	results, runErr := m.env.Runs.End()
	backdrop, covered := m.env.Showing.(screen.Backdrop)
	if unseen := covered && backdrop.HidesRuns() && (show.Menu || results[0].Iteration == 0); unseen || m.unconfirmed {
		results = nil
	}
	return results, errors.Join(runErr, err)
}

// Keys returns each key of the dashboard and, after a tab, what it does.
func Keys() (lines []string) {
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	// A key map depends on the run, so this takes that of a small one.
	show := Show{Jobs: []job.Job{smallestJob()}, Display: display.Options{Paused: true}}
	m, _ := newModel(ctx, show, textOutput{cells.NewTheme(termenv.Ascii, ink.Palette{})})
	for _, b := range slices.Concat(m.keys().Groups()...) {
		lines = append(lines, b.Help().Key+"\t"+string(b.Group)+": "+b.Help().Desc)
	}
	return lines
}
