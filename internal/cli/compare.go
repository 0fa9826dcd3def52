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
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/ranking"
	"github.com/antscope/antscope/internal/repeat"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/ui"
)

type compareFlags struct {
	*configurationFlags
	screen           *screenFlags
	effort, baseline *checked[string]
	seeds            *checked[int]
	json             bool
}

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
	f := &compareFlags{configurationFlags: addConfigurationFlags(cmd), effort: oneOf("tours", "time")}
	f.baseline = f.addRowFlags()
	section(cmd, "Results", func(flags *pflag.FlagSet) {
		flags.Var(f.effort, "level", "keep the effort equal in tours built (the default), or in time")
		flags.BoolVar(&f.json, "json", false,
			"print each run's result, the best first, as a JSON array; with --seeds, as study does")
	})
	f.seeds = addSeedsFlag(cmd)
	f.screen = addScreenFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error { return f.compare(cmd.Context(), c, args[0]) }
	return cmd
}

func (f *compareFlags) compare(ctx context.Context, c console, source string) error {
	show := ui.Show{Display: f.screen.display(), ByTime: f.effort.value == "time", Seeds: f.seeds.value}
	live := c.hasScreen() && !f.json
	budget := job.Stop{}
	if !live && show.ByTime {
		budget.Time = time.Second
	} else if !live {
		budget.Tours = 10_000
	}
	j, configurations, err := f.load(c, source, budget)
	if err != nil {
		return err
	}
	if !live && f.seeds.value > 1 {
		return f.compareSeeds(ctx, c, j, configurations)
	}
	if f.baseline.given {
		c.notef("note: --baseline applies to the printed result of several --seeds, and is not used here")
	}
	show.Jobs, err = jobsOf(j, configurations)
	if err != nil {
		return err
	}
	if live {
		return watch(ctx, c, show, &resultFlags{})
	}
	return interruptible(ctx, func(ctx context.Context) error { return f.compareOnce(ctx, c, show.Jobs) })
}

// compareOnce runs each job in turn, and prints their ranking.
func (f *compareFlags) compareOnce(ctx context.Context, c console, jobs []job.Job) error {
	var results []job.Result
	for _, j := range jobs {
		result, err := solve(ctx, c, j, false)
		if err != nil {
			return err
		}
		results = append(results, result)
	}
	if !slices.ContainsFunc(results, func(r job.Result) bool { return r.Tour != nil }) && ctx.Err() == nil {
		return job.NoTour(results[0].Snapshot)
	}
	return printRanking(c, results, f.json)
}

func addSeedsFlag(cmd *cobra.Command) *checked[int] {
	seeds := count()
	section(cmd, "Solver", func(flags *pflag.FlagSet) {
		flags.Var(seeds, "seeds", "run so many seeds of each configuration at once, from --seed on")
	})
	return seeds
}

// load returns a job with the instance and the seed, and the configurations.
// Those get a budget if they have no stop rule.
func (f *compareFlags) load(c console, source string, budget job.Stop) (job.Job, []study.Configuration, error) {
	if err := f.checkInput(source); err != nil {
		return job.Job{}, nil, err
	}
	j, err := f.instance.load(c, source)
	if err != nil {
		return j, nil, err
	}
	j.Config.Seed = f.seed.or(job.DrawSeed())
	j.Config.Threads = min(f.threads.or(1), maxThreads)
	configurations, err := f.configurations(c, j.Instance, twoToFour)
	for i := range configurations {
		configurations[i].Stop = cmp.Or(configurations[i].Stop, budget)
	}
	return j, configurations, err
}

// jobsOf returns a job for each configuration, with the instance, seed and threads of a given one.
func jobsOf(common job.Job, configurations []study.Configuration) (jobs []job.Job, _ error) {
	for _, configuration := range configurations {
		if err := configuration.Check(common.Instance); err != nil {
			return nil, misuse(err)
		}
		j := common
		j.Label = configuration.Label
		j.Row = configuration.Row
		j.Config, _ = configuration.Config(j.Instance) // It has just been checked.
		j.Config.Seed = common.Config.Seed
		j.Config.Threads = common.Config.Threads
		jobs = append(jobs, j)
	}
	return jobs, nil
}

// compareSeeds is a race of many seeds that nobody watches, which is a study.
func (f *compareFlags) compareSeeds(ctx context.Context, c console, j job.Job, all []study.Configuration) error {
	plan := study.NewPlan(j.Config.Seed, f.seeds.value)
	if err := plan.Add(j.Instance.Name(), j.Instance, all); err != nil {
		return misuse(err)
	}
	if err := setBaseline(plan, f.baseline); err != nil {
		return err
	}
	runner := studyRunner{console: c, shard: study.Whole, threads: f.allThreads(), json: f.json}
	runner.text = func(_ *study.Plan, _ study.Trials, r study.Report) string { return r.Text() + "\n" + r.Leads() }
	return interruptible(ctx, func(ctx context.Context) error { return runner.complete(ctx, plan) })
}

func twoToFour(count float64) error {
	if count < 2 || count > 4 {
		return fmt.Errorf("compare takes two to four runs, and this is %s; "+
			"use -a acs,haacs or --vary q0=0.9,0.6, or `antscope study` for more", format.Digits(count, 3))
	}
	return nil
}

func compareResults(a, b job.Result) int {
	return ranking.Compare(ranking.Of(a.Snapshot), ranking.Of(b.Snapshot))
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
		return cmp.Or(compareResults(a, b), cmp.Compare(a.Job.Label, b.Job.Label))
	})
	solutions := []report.Solution{}
	rows := [][]string{{"", "best", "gap", "tours", "seconds"}}
	repeats := ""
	places := stats.Ranks(ranked, compareResults)
	for i, r := range ranked {
		place := 1 + slices.Index(places, places[i]) // Runs that tie share the better place.
		gap := "unknown"
		if percent, known := r.Instance.Gap(r.Best); known {
			gap = format.Gap(percent)
		}
		solution := report.NewSolution(r)
		solution.Label = r.Job.Label
		solutions = append(solutions, solution)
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
	}
	if len(ranked) == 0 {
		return nil
	}
	caution := "One seed proves little: --seeds 20 tests a ranking."
	if standing := ranked[0].Standing; standing != "" {
		caution = fmt.Sprintf("That is seed %d alone. Over all seeds, %s.", ranked[0].Seed, standing)
	}
	return c.print(report.Columns(rows) + "\n" + report.Wrap(caution+" These repeat the runs:") + repeats)
}
