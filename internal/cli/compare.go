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
	"github.com/antscope/antscope/internal/ranking"
	"github.com/antscope/antscope/internal/repeat"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/ui"
)

func compareCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "compare INSTANCE",
		Short: "Race two to four algorithms or parameter values, side by side",
		Long: `Race two to four algorithms or parameter values on one instance. One seed proves
little: --seeds races many at once, and says whether a lead is more than chance.
Without a terminal, or with --json, only the result is printed: after 10,000
tours, or one second with --level time, unless a stop flag says otherwise.`,
		Example: "  antscope compare europe -a acs,haacs,mmas\n  antscope compare asia --vary q0=0.9,0.6 --seeds 20",
		Args:    arguments(1, 1),
	}
	variants := addVariantFlags(cmd)
	level := oneOf("tours", "time")
	asJSON := false
	section(cmd, "Results", func(flags *pflag.FlagSet) {
		flags.Var(level, "level", "keep the runs level in tours built (the default), or in time")
		flags.BoolVar(&asJSON, "json", false, "print each run's result, the best first, as a JSON array; with --seeds, as study does")
	})
	seeds := addSeedsFlag(cmd)
	screen := addScreenFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		show := ui.Show{Display: screen.display(), ByTime: level.value == "time"}
		live := c.hasScreen() && !asJSON
		budget := job.Stop{}
		if !live && show.ByTime {
			budget.Time = time.Second
		} else if !live {
			budget.Tours = 10_000
		}
		j, rivals, err := variants.rivals(c, args[0], budget)
		if err != nil {
			return err
		}
		if !live && seeds.value > 1 {
			return variants.compareSeeds(cmd.Context(), c, j, rivals, seeds.value, asJSON)
		}
		if show.Jobs, err = jobsOf(j, rivals); err != nil {
			return err
		}
		if live {
			show.Seeds = seeds.value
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

func addSeedsFlag(cmd *cobra.Command) *checked[int] {
	seeds := count()
	section(cmd, "Solver", func(flags *pflag.FlagSet) {
		flags.Var(seeds, "seeds", "run so many seeds of each side at once, from --seed on")
	})
	return seeds
}

// rivals returns a job with the instance and the seed, and the variants, which get a budget if they have no stop rule.
func (f *variantFlags) rivals(c console, source string, budget job.Stop) (job.Job, []study.Configuration, error) {
	if err := f.checkInput(source); err != nil {
		return job.Job{}, nil, err
	}
	j, err := f.instance.load(c, source)
	if err != nil {
		return j, nil, err
	}
	j.Config.Seed = f.seed.or(job.DrawSeed())
	j.Config.Threads = min(f.threads.or(1), maxThreads)
	variants, err := f.variants(c, j.Instance, twoToFour)
	for i, v := range variants {
		variants[i].Stop = cmp.Or(v.Stop, budget)
	}
	return j, variants, err
}

// jobsOf returns a job for each variant, with the instance, seed and threads of a given one.
func jobsOf(common job.Job, variants []study.Configuration) (jobs []job.Job, err error) {
	for _, v := range variants {
		j := common
		if j.Config, err = v.Config(j.Instance); err == nil {
			_, err = j.Config.Settings(j.Instance)
		}
		if err != nil {
			return nil, misuse(err)
		}
		j.Label = v.Label
		j.Config.Seed = common.Config.Seed
		j.Config.Threads = common.Config.Threads
		jobs = append(jobs, j)
	}
	return jobs, nil
}

// compareSeeds is a race of many seeds that nobody watches, which is a study.
func (f *variantFlags) compareSeeds(ctx context.Context, c console, j job.Job, variants []study.Configuration, seeds int, asJSON bool) error {
	plan := study.NewPlan(j.Config.Seed, seeds)
	if err := plan.Add(j.Instance.Name(), j.Instance, variants); err != nil {
		return misuse(err)
	}
	conductor := conductor{console: c, shard: study.Whole, threads: f.allThreads(), json: asJSON}
	conductor.text = func(_ *study.Plan, _ study.Trials, r study.Report) string { return r.Text() + "\n" + r.Leads() }
	return interruptible(ctx, func(ctx context.Context) error { return conductor.conduct(ctx, plan) })
}

func twoToFour(count float64) error {
	if count < 2 || count > 4 {
		return fmt.Errorf("compare takes two to four runs, and this is %s; use -a acs,haacs or --vary q0=0.9,0.6, or `antscope study` for more", format.Digits(count, 3))
	}
	return nil
}

func printRanking(c console, results []job.Result, asJSON bool) error {
	ranked := slices.DeleteFunc(slices.Clone(results), func(r job.Result) bool { return r.Tour == nil })
	var labels []string
	var outcomes [][]ranking.Outcome
	for _, r := range results {
		labels = append(labels, r.Job.Label)
		outcomes = append(outcomes, []ranking.Outcome{ranking.Of(r.Snapshot)})
		if r.Tour == nil && r.Iteration > 0 {
			c.notef("note: %s found no tour that keeps to the roads", r.Job.Label)
		}
	}
	if warning := ranking.GreatestSurplus(outcomes).Warning(labels); warning != "" {
		c.notef("warning: %s", warning)
	}
	slices.SortStableFunc(ranked, func(a, b job.Result) int {
		return cmp.Or(cmp.Compare(a.Best, b.Best), cmp.Compare(a.Job.Label, b.Job.Label))
	})
	solutions := []report.Solution{}
	rows := [][]string{{"", "best", "gap", "tours", "seconds"}}
	repeats := ""
	var lengths []float64
	for _, r := range ranked {
		lengths = append(lengths, r.Best)
	}
	for _, r := range ranked {
		place := job.Place(r.Best, lengths)
		gap := "unknown"
		if percent, known := r.Instance.Gap(r.Best); known {
			gap = format.Gap(percent)
		}
		solutions = append(solutions, report.NewSolution(r))
		rows = append(rows, []string{
			fmt.Sprint(place, ". ", r.Job.Label),
			format.Length(r.Best),
			gap,
			strconv.FormatInt(r.Tours, 10),
			format.Digits(r.Elapsed.Seconds(), 2),
		})
		repeats += format.Printable(repeat.Command(r)) + "\n"
	}
	if asJSON {
		return report.JSON(c.out, solutions)
	} else if len(ranked) == 0 {
		return nil
	}
	caution := "One seed proves little: --seeds 20 tests a ranking."
	if standing := ranked[0].Standing; standing != "" {
		caution = fmt.Sprintf("That is seed %d alone. Over all seeds, %s.", ranked[0].Seed, standing)
	}
	return c.print(report.Columns(rows) + "\n" + report.Wrap(caution+" These repeat the runs:") + repeats)
}
