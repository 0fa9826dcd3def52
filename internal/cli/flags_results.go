package cli

import (
	"context"
	"errors"
	"path/filepath"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/repeat"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui"
)

// resultFlags say what to make of a run.
type resultFlags struct {
	json       bool
	plotTour   bool
	plotCurves bool
	mapOnly    bool
	trace      string // A path, or "" for none.
	record     string // A path, or "" for none.
	outputs    []string
}

func addResultFlags(cmd *cobra.Command) *resultFlags {
	f := &resultFlags{}
	section(cmd, "Results", func(flags *pflag.FlagSet) {
		flags.BoolVar(&f.json, "json", false, "print the result as one JSON object")
		flags.StringArrayVarP(&f.outputs, "output", "o", nil, "write a `FILE`, by its extension: "+
			".tour .csv .json .svg .png .pdf .gif .tsp .run .geojson .gpx .kml; repeatable")
		flags.BoolVar(&f.mapOnly, "map-only", false, "leave the curves out of the pictures that -o writes")
		flags.StringVar(&f.record, "record", "", "save the run as a `FILE` for antscope replay")
		flags.StringVar(&f.trace, "trace", "", "write a row for each iteration to a CSV `FILE`")
		flags.BoolVarP(&f.plotCurves, "plot-curves", "s", false, "print the convergence and nATS curves")
		flags.BoolVarP(&f.plotTour, "plot-tour", "g", false, "print a map of the best tour")
	})
	return f
}

// check makes sure, before a run starts, that its files can be written. It returns those that exist.
func (f *resultFlags) check(j job.Job) (existing []string, err error) {
	for _, path := range f.outputs {
		format, err := report.FormatOf(path)
		if err == nil && j.Instance != nil {
			err = format.Suits(j.Instance)
		}
		if err != nil {
			return nil, misuse(err)
		}
	}
	seen := map[string]bool{}
	for _, path := range append([]string{f.record, f.trace}, f.outputs...) {
		if path == "" {
			continue
		}
		if err := report.Spare(j, path); err != nil {
			return nil, misuse(err)
		}
		absolute, _ := filepath.Abs(path)
		if seen[absolute] {
			return nil, usagef("%s would be written twice; give each result its own file", path)
		}
		replaces, err := safefile.Check(path)
		if err != nil {
			return nil, err
		}
		seen[absolute] = true
		if replaces {
			existing = append(existing, path)
		}
	}
	return existing, nil
}

// traced does a run, and writes its trace if one is wanted.
func (f *resultFlags) traced(ctx context.Context, c console, j job.Job, verbose bool) (job.Result, error) {
	if f.trace == "" {
		return solve(ctx, c, j, verbose)
	}
	trace, err := report.NewTrace(f.trace)
	if err != nil {
		return job.Result{}, err
	}
	defer trace.Discard()
	j.Config.Observe = trace.Observe
	result, err := solve(ctx, c, j, verbose)
	if err == nil && result.Tour != nil {
		err = trace.Commit()
	}
	return result, err
}

// deliver writes a result's files and prints it. A failure of one, or of the run, does not stop the others.
func (f *resultFlags) deliver(c console, r job.Result, runErr error, options display.Options, withTour bool) error {
	if r.Snapshot == nil || r.Tour == nil {
		if runErr == nil && r.Snapshot != nil && r.Iteration > 0 {
			return job.NoTour(r.Snapshot)
		}
		if runErr == nil && withTour {
			c.notef("The run ended before it had a tour.")
		}
		return runErr
	}
	errs := []error{runErr}
	r.MapOnly = f.mapOnly
	r.Notation = options.Notation
	if f.record != "" {
		err := report.Record.Write(f.record, r)
		errs = append(errs, err)
		if err == nil {
			r.Saved = f.record
		}
	}
	for _, path := range f.outputs {
		format, _ := report.FormatOf(path)
		errs = append(errs, format.Write(path, r))
	}
	if r.Job.Expected == nil {
		c.noteUnfinishedChanges(r)
	}
	errs = append(errs, f.print(c, r, options, withTour))
	return errors.Join(errs...)
}

// noteUnfinishedChanges names each --at that the run ended too early for.
func (c console) noteUnfinishedChanges(r job.Result) {
	for _, change := range r.Job.Config.Schedule {
		if change.Name == solver.EditCities {
			continue
		}
		if change.At >= r.Iteration {
			c.notef("note: the run ended at iteration %d, so --at %d:%s had no effect",
				r.Iteration, change.At, change.Name)
		} else if change.Until > r.Iteration {
			c.notef("note: the run ended at iteration %d, before the end of --at %s",
				r.Iteration, repeat.FormatCommand(change))
		}
	}
}

func (f *resultFlags) print(c console, r job.Result, options display.Options, withTour bool) error {
	if f.plotTour || f.plotCurves {
		plots := c
		if f.json { // Standard output holds the one object and nothing else.
			plots.out = c.err
		}
		if err := plots.print(ui.Plot(plots.out, r, options, f.plotTour, f.plotCurves)); err != nil {
			return err
		}
	}
	if f.json {
		return report.JSON(c.out, report.NewSolution(r))
	}
	return c.print(report.Summary(r, withTour))
}
