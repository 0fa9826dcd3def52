package cli

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/report"
)

func compareCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "compare INSTANCE",
		Short: "Race two to four algorithms or parameter values, side by side",
		Long: `Race two to four algorithms or parameter values on one instance, with one seed.
Without a terminal, or with --json, only the ranking is printed: after 10,000
tours, or one second with --level time, unless a stop flag says otherwise.`,
		Example: "  antscope compare europe -a acs,haacs,mmas\n  antscope compare asia --vary q0=0.9,0.6",
		Args:    arguments(1, 1),
	}
	variants, level, asJSON := addVariantFlags(cmd), oneOf("tours", "time"), false
	section(cmd, "Results", func(flags *pflag.FlagSet) {
		flags.Var(level, "level", "keep the runs level in tours built (the default), or in time")
		flags.BoolVar(&asJSON, "json", false, "print each run's result, the best first, as a JSON array")
	})
	screen := addScreenFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		show := job.Show{Display: screen.display(), ByTime: level.value == "time"}
		show.Notation = variants.parameters.symbols()
		live, budget := isScreen(c.out) && !asJSON, job.Stop{}
		if !live && show.ByTime {
			budget.Time = time.Second
		} else if !live {
			budget.Tours = 10_000
		}
		var err error
		if show.Jobs, err = variants.rivals(c, args[0], budget); err != nil {
			return err
		}
		if live {
			return watch(cmd.Context(), c, show, &resultFlags{})
		}
		return interruptible(cmd.Context(), func(ctx context.Context) error {
			results := make([]job.Result, len(show.Jobs))
			for i, j := range show.Jobs {
				if results[i], err = solve(ctx, c, j, false); err != nil {
					return err
				}
			}
			if !slices.ContainsFunc(results, func(r job.Result) bool { return r.Tour != nil }) && ctx.Err() == nil {
				return job.NoTour(results[0].Snapshot)
			}
			return printRanking(c, results, asJSON)
		})
	}
	return cmd
}

// rivals returns a job for each variant, all with one seed, and with a budget if they have no stop rule.
func (f *variantFlags) rivals(c console, source string, budget job.Stop) (jobs []job.Job, err error) {
	if err := f.checkInput(source); err != nil {
		return nil, err
	}
	j, err := f.instance.load(c, source)
	if err != nil {
		return nil, err
	}
	variants, err := f.variants(c, j.Instance, twoToFour)
	if err != nil {
		return nil, err
	}
	seed := f.seed.or(job.DrawSeed())
	for _, v := range variants {
		v.Stop = cmp.Or(v.Stop, budget)
		if j.Config, err = v.Config(j.Instance); err == nil {
			_, err = j.Config.Settings(j.Instance)
		}
		if err != nil {
			return nil, misuse(err)
		}
		j.Label, j.Config.Seed, j.Config.Threads = v.Label, seed, min(f.threads.or(1), maxThreads)
		jobs = append(jobs, j)
	}
	return jobs, nil
}

func twoToFour(count float64) error {
	if count < 2 || count > 4 {
		return fmt.Errorf("compare takes two to four runs, and this is %s; use -a acs,haacs or --vary q0=0.9,0.6, or `antscope study` for more", format.Digits(count, 3))
	}
	return nil
}

func printRanking(c console, results []job.Result, asJSON bool) error {
	ranked := slices.DeleteFunc(slices.Clone(results), func(r job.Result) bool { return r.Tour == nil })
	for _, r := range results {
		if r.Tour == nil && r.Iteration > 0 {
			c.notef("note: %s found no tour that keeps to the roads", r.Job.Label)
		}
	}
	slices.SortStableFunc(ranked, func(a, b job.Result) int {
		return cmp.Or(cmp.Compare(a.Best, b.Best), cmp.Compare(a.Job.Label, b.Job.Label))
	})
	solutions, rows, repeats := []report.Solution{}, [][]string{{"", "best", "gap", "tours", "seconds"}}, ""
	var lengths []float64
	for _, r := range ranked {
		lengths = append(lengths, r.Best)
	}
	for _, r := range ranked {
		place, gap := job.Place(r.Best, lengths), "unknown"
		if percent, known := r.Instance.Gap(r.Best); known {
			gap = format.Gap(percent)
		}
		solutions = append(solutions, report.NewSolution(r))
		rows = append(rows, []string{
			fmt.Sprint(place, ". ", r.Job.Label), format.Length(r.Best), gap, strconv.FormatInt(r.Tours, 10), format.Digits(r.Elapsed.Seconds(), 2),
		})
		repeats += format.Printable(r.RepeatCommand()) + "\n"
	}
	if asJSON {
		return report.JSON(c.out, solutions)
	} else if len(ranked) == 0 {
		return nil
	}
	return c.print(report.Columns(rows) + "\nOne seed proves little: `antscope study` tests a ranking. These repeat the runs:\n" + repeats)
}
