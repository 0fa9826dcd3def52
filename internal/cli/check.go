package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/check"
	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/internal/report"
)

// The league of a class, unless flags say otherwise.
const (
	leagueInstance = "europe"
	leagueTours    = 1000
	leagueTrials   = 5
	noLeague       = "none"
)

type checkFlags struct {
	algorithm, league      *checked[string]
	commands               []string
	seed                   *checked[uint64]
	timeout                *checked[time.Duration]
	tours, trials, threads *checked[int]
	out, gradescope        string
	json                   bool
}

func checkCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check [FILE...]",
		Short: "Test your program, or a whole class's, against an algorithm's rules",
		Long: `Test a program against the rules of an algorithm, and name the likely mistake.
With files, {} in the command stands for each. The exit code is 0 only if every
rule passes. This runs the programs with your rights, and is no sandbox.`,
		Example: `  antscope check -a as --program "python3 mine.py"
  antscope check -a mmas --program "python3 {}" submissions/*.py --out marks`,
		Args: arguments(0, -1),
	}
	f := addCheckFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, files []string) error {
		if err := program.Supported(); err != nil {
			return err
		}
		class, err := f.class(files)
		if err != nil {
			return err
		}
		class.Taken = takenFlags(cmd.Root())
		if err := f.prepareOutputs(class); err != nil {
			return err
		}
		return interruptible(cmd.Context(), func(ctx context.Context) error {
			marks, err := mark(ctx, c, class)
			if ctx.Err() != nil {
				return nil
			}
			if err != nil {
				return err
			}
			return f.deliver(c, marks)
		})
	}
	return cmd
}

func addCheckFlags(cmd *cobra.Command) *checkFlags {
	var algorithms []string
	for _, a := range check.Algorithms() {
		algorithms = append(algorithms, string(a))
	}
	f := &checkFlags{
		algorithm: oneOf(algorithms...),
		league:    text("INSTANCE"),
		seed:      seedValue(),
		timeout:   duration(),
		tours:     count(),
		trials:    count(),
		threads:   count(),
	}
	section(cmd, "Check", func(flags *pflag.FlagSet) {
		flags.VarP(f.algorithm, "algorithm", "a", "whose rules: as, eas, ras, mmas or acs")
		flags.StringArrayVar(&f.commands, "program", nil, "the `COMMAND` that runs the program, in quotes")
		flags.Var(f.seed, "seed", "for the seeds that programs get (default 1)")
		flags.Var(f.timeout, "timeout", "the longest wait for one answer (default 10s)")
		flags.Var(f.threads, "threads", "the most programs to run at once")
	})
	section(cmd, "League, with several files", func(flags *pflag.FlagSet) {
		flags.Var(f.league, "league", "the map to rank them on, or none (default europe)")
		flags.Var(f.tours, "tours", "the budget of each trial (default 1000)")
		flags.Var(f.trials, "trials", "how many seeds (default 5)")
	})
	section(cmd, "Results", func(flags *pflag.FlagSet) {
		flags.StringVar(&f.out, "out", "", "write tables and each one's feedback to a `FOLDER`")
		flags.StringVar(&f.gradescope, "gradescope", "", "write one program's results.json to a `FILE`")
		flags.BoolVar(&f.json, "json", false, "print the results as JSON")
	})
	return f
}

// class returns what the flags ask for.
func (f *checkFlags) class(files []string) (class check.Class, err error) {
	switch {
	case len(f.commands) == 0:
		return class, usagef(`give the command that runs the program, as in --program "%s mine.py"`, program.Python())
	case len(f.commands) > 1:
		return class, usagef(`check takes one --program; for several, write --program "%s {}" and list the files`,
			program.Python())
	case !f.algorithm.given:
		return class, usagef("say whose rules to test with -a: as, eas, ras, mmas or acs")
	}
	command := f.commands[0]
	switch hasPlaceholder := strings.Contains(command, program.FilePlaceholder); {
	case len(files) > 0 && !hasPlaceholder:
		return class, usagef(`write {} in the command where each file goes, as in --program "%s {}"`, program.Python())
	case len(files) == 0 && hasPlaceholder:
		return class, usagef("{} in the command stands for a file, but none is given; list the files after the flags")
	}
	class = check.Class{
		Options: check.Options{
			Algorithm: check.Algorithm(f.algorithm.value),
			Seed:      f.seed.or(check.DefaultSeed),
			Timeout:   f.timeout.value,
		},
		Command: command,
		Workers: min(f.threads.or(runtime.GOMAXPROCS(0)), maxThreads),
	}
	class.Files, err = expandFiles(files)
	if err != nil {
		return class, err
	}
	class.League, err = f.leagueOf(len(class.Files))
	return class, err
}

// expandFiles replaces a pattern by the files that it matches, as the shells of Windows do not.
// It leaves out the helper where it lies among the programs that import it.
func expandFiles(patterns []string) (files []string, _ error) {
	for _, pattern := range patterns {
		matches := []string{pattern}
		if _, err := os.Stat(pattern); err != nil {
			matches, _ = filepath.Glob(pattern) // A malformed pattern matches nothing.
		}
		if len(matches) == 0 {
			return nil, fmt.Errorf("there is no file %s; check its name and the folder that you are in", pattern)
		}
		for _, file := range matches {
			if filepath.Base(file) != program.HelperFile {
				files = append(files, file)
			}
		}
	}
	if len(patterns) > 0 && files == nil {
		return nil, usagef("%s is the helper; give the program that imports it", program.HelperFile)
	}
	return files, nil
}

// leagueOf returns the league for so many files, or nil if there is none.
func (f *checkFlags) leagueOf(files int) (*check.League, error) {
	asked := f.league.given || f.tours.given || f.trials.given
	if f.league.value == noLeague || files < 2 && !asked {
		return nil, nil
	}
	in, err := instances.Load(f.league.or(leagueInstance), instances.Options{})
	if err != nil {
		return nil, err
	}
	if open, _, _ := in.Path(); open || in.Fleet() != nil {
		return nil, usagef("a league needs a round trip for one salesman, and %s asks for more; choose another map",
			in.Name())
	}
	if err := cmp.Or(in.Solvable(), new(program.Program).Solves(in)); err != nil {
		return nil, err
	}
	return &check.League{Instance: in, Tours: f.tours.or(leagueTours), Trials: f.trials.or(leagueTrials)}, nil
}

// prepareOutputs finds what is wrong with the places for the results, before any program runs.
func (f *checkFlags) prepareOutputs(class check.Class) error {
	if f.gradescope != "" {
		if len(class.Files) > 1 {
			return usagef("Gradescope marks one submission at a time, so --gradescope takes one program, "+
				"and here are %d", len(class.Files))
		}
		if program.IsSource(f.gradescope) {
			return usagef("--gradescope %s would replace a program; name the file for the results, "+
				"such as results.json", f.gradescope)
		}
		if _, err := safefile.Check(f.gradescope); err != nil {
			return err
		}
	}
	if f.out == "" {
		return nil
	}
	return check.PrepareFolder(f.out)
}

// mark checks a class, with a line of progress.
func mark(ctx context.Context, c console, class check.Class) (*check.Marks, error) {
	var checked atomic.Int64
	var progress sync.WaitGroup
	done := make(chan struct{})
	defer progress.Wait()
	defer close(done)
	progress.Go(func() {
		c.showProgress(done, func() string {
			return fmt.Sprintf("checked %d of %d", checked.Load(), max(len(class.Files), 1))
		})
	})
	return class.Mark(ctx, func() { checked.Add(1) })
}

// errCheckFailed gives the exit code of a check that has already said what fails.
var errCheckFailed = errors.New("a rule does not pass")

func (f *checkFlags) deliver(c console, marks *check.Marks) error {
	var errs []error
	if f.out != "" {
		errs = append(errs, marks.Write(f.out))
	}
	if f.gradescope != "" {
		errs = append(errs, safefile.Write(f.gradescope, marks.Gradescope(marks.Submissions[0])))
	}
	if f.json {
		errs = append(errs, withoutClosedPipe(report.JSON(c.out, marks.Document())))
	} else {
		errs = append(errs, withoutClosedPipe(c.print(marks.Text())))
	}
	if err := errors.Join(errs...); err != nil {
		return err
	}
	switch {
	case f.out != "":
		c.notef("The tables are in %s, and the feedback in %s.", f.out, filepath.Join(f.out, check.FeedbackFolder))
	case len(marks.Submissions) > 1 && !f.json:
		c.notef("--out FOLDER writes a page of feedback for each.")
	}
	if !marks.Passed() {
		return errCheckFailed
	}
	return nil
}
