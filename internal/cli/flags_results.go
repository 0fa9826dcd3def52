package cli

import (
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/export"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/library"
	"github.com/antscope/antscope/internal/safefile"
	"github.com/antscope/antscope/ui"
)

// lookFlags say how pictures are drawn.
type lookFlags struct {
	ascii bool
	theme *checked[string]
}

func addLookFlags(cmd *cobra.Command) *lookFlags {
	f := &lookFlags{theme: oneOf(string(job.Auto), string(job.Dark), string(job.Light))}
	section(cmd, "Screen", func(flags *pflag.FlagSet) {
		flags.BoolVar(&f.ascii, "ascii", false, "draw with ASCII only: no braille, no Greek")
		flags.Var(f.theme, "theme", "the terminal's background: auto, dark or light")
	})
	return f
}

func (f *lookFlags) display() job.Display {
	return job.Display{ASCII: f.ascii, Theme: job.Theme(f.theme.value)}
}

// resultFlags say what to make of a run.
type resultFlags struct {
	json, plotTour, plotCurves bool
	trace                      string
}

func addResultFlags(cmd *cobra.Command) *resultFlags {
	f := &resultFlags{}
	section(cmd, "Results", func(flags *pflag.FlagSet) {
		flags.BoolVar(&f.json, "json", false, "print the result as one JSON object")
		flags.StringVar(&f.trace, "trace", "", "write a row for each iteration to a CSV `FILE`")
		flags.BoolVarP(&f.plotCurves, "plot-curves", "s", false, "print the convergence and nATS curves")
		flags.BoolVarP(&f.plotTour, "plot-tour", "g", false, "print a map of the best tour")
	})
	return f
}

// deliver has a job run, and writes its results. A file that cannot be written is reported before the run starts.
func (f *resultFlags) deliver(c console, j job.Job, display job.Display, withTour bool, run func(job.Job) (job.Result, error)) error {
	var trace *export.Trace
	if f.trace != "" {
		if input, _ := library.Find(j.Source); safefile.Same(f.trace, input) {
			return usagef("%s is the instance itself; choose another file to write", f.trace)
		}
		var err error
		if trace, err = export.NewTrace(f.trace); err != nil {
			return err
		}
		defer trace.Discard()
		j.Config.Observe = trace.Observe
	}
	result, err := run(j)
	if result.Snapshot == nil || result.Tour == nil {
		if err == nil {
			c.notef("The run ended before it had a tour.")
		}
		return err
	}
	for _, command := range result.Config.Schedule {
		if command.At >= result.Iteration {
			c.notef("note: the run ended at iteration %d, so --at %d:%s had no effect", result.Iteration, command.At, command.Name)
		}
	}
	if err == nil && trace != nil {
		err = trace.Commit()
	}
	if printErr := f.print(c, result, display, withTour); err == nil {
		return printErr
	}
	return err
}

func (f *resultFlags) print(c console, r job.Result, display job.Display, withTour bool) error {
	if f.plotTour || f.plotCurves {
		page := c
		if f.json { // Standard output holds the one object and nothing else.
			page.out = c.err
		}
		if err := page.print(ui.Plot(page.out, r, display, f.plotTour, f.plotCurves)); err != nil {
			return err
		}
	}
	if f.json {
		return export.JSON(c.out, export.NewSolution(r))
	}
	return c.print(export.Summary(r, withTour))
}
