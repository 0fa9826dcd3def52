package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/repeat"
	"github.com/antscope/antscope/solver"
)

// runFlags are all the flags that decide one run.
type runFlags struct {
	algorithm  *algorithmFlag
	programs   *programFlag
	seed       *checked[uint64]
	threads    *checked[int]
	initial    *checked[string]
	instance   *instanceFlags
	parameters *parameterFlags
	stop       *stopFlags
}

// algorithmFlag is -a.
type algorithmFlag struct {
	*checked[string]
	several bool // Whether the command runs several algorithms. Then `-a acs -a mmas` means `-a acs,mmas`.
}

func (f *algorithmFlag) Set(list string) error {
	if !f.several || !f.given {
		return f.checked.Set(list)
	}
	for name := range strings.SplitSeq(list, ",") {
		isSame := func(earlier string) bool { return strings.EqualFold(earlier, name) }
		if !slices.ContainsFunc(strings.Split(f.value, ","), isSame) {
			f.value += "," + name
		}
	}
	return nil
}

func (f *algorithmFlag) String() string { return f.value }

func (f *algorithmFlag) isRepeatable() bool { return f.several }

const maxThreads = 256

func addRunFlags(cmd *cobra.Command, algorithmHelp string) *runFlags {
	f := &runFlags{
		algorithm: &algorithmFlag{checked: text("NAME")},
		programs:  &programFlag{},
		seed:      seedValue(),
		threads:   count(),
		initial:   text("FILE|nn"),
	}
	section(cmd, "Solver", func(flags *pflag.FlagSet) {
		flags.VarP(f.algorithm, "algorithm", "a", algorithmHelp)
		flags.Var(f.programs, "program",
			`your own program as an algorithm, such as "python3 mine.py"; see 'antscope starter'`)
		flags.Var(f.seed, "seed", "the random seed; without it one is drawn and shown")
		flags.Var(f.initial, "initial", "start with this as the best tour; nn is nearest neighbour")
		flags.Var(f.threads, "threads", "the most threads to use, which never changes a result")
	})
	f.parameters = addParameterFlags(cmd)
	f.stop = addStopFlags(cmd)
	f.instance = addInstanceFlags(cmd)
	f.programs.parameters = f.parameters
	return f
}

// named returns the algorithms of -a, and then the programs. If there are none, it returns the usual one.
func (f *runFlags) named(usual string) ([]solver.Algorithm, error) {
	if !f.algorithm.given && f.programs.algorithms != nil {
		return f.programs.algorithms, nil
	}
	var algorithms []solver.Algorithm
	for name := range strings.SplitSeq(f.algorithm.or(usual), ",") {
		a, err := solver.Find(strings.TrimSpace(name))
		if err != nil {
			return nil, misuse(err)
		}
		algorithms = append(algorithms, a)
	}
	return append(algorithms, f.programs.algorithms...), nil
}

// A defaultAlgorithm names the algorithm that a command uses on an instance when none is given.
type defaultAlgorithm func(*instances.Instance) string

// job reads the instance, and checks the flags against it.
func (f *runFlags) job(c console, source string, usual defaultAlgorithm) (job.Job, error) {
	if err := f.checkInput(source); err != nil {
		return job.Job{}, err
	}
	j, err := f.instance.load(c, source)
	if err != nil {
		return j, err
	}
	a, err := f.choose(c, j.Instance, usual)
	if err != nil {
		return j, misuse(err)
	}
	configs, err := f.parameters.read(c, []solver.Algorithm{a})
	if err != nil {
		return j, err
	}
	j.Config = configs[0]
	j.Config.Seed = f.seed.or(job.DrawSeed())
	j.Config.Threads = min(f.threads.value, maxThreads)
	j.Config.InitialTour, err = f.initialTour(j.Instance)
	if err != nil {
		return j, err
	}
	j.Config.Stop, err = f.stop.stop().Rules(j.Instance)
	if err != nil {
		return j, misuse(err)
	}
	_, err = j.Config.Settings(j.Instance)
	return j, misuse(err)
}

// checkInput refuses to read standard input twice.
func (f *runFlags) checkInput(sources ...string) error {
	switch {
	case f.initial.value != "-":
		return nil
	case slices.Contains(sources, "-"):
		return usagef("standard input cannot hold both the instance and the initial tour; give one of them as a file")
	case len(sources) > 1:
		return usagef("standard input can be read for only one instance; give --initial a file")
	}
	return nil
}

// initialTour returns what --initial means on an instance.
func (f *runFlags) initialTour(in *instances.Instance) (solver.InitialTour, error) {
	switch {
	case !f.initial.given:
		return solver.InitialTour{}, nil
	case strings.EqualFold(f.initial.value, repeat.NearestNeighbour):
		return solver.InitialTour{NearestNeighbour: true}, nil
	case f.initial.value == "":
		return solver.InitialTour{}, usagef("--initial must be a tour's file, or %s", repeat.NearestNeighbour)
	}
	routes, err := in.LoadRoutes(f.initial.value)
	if err != nil {
		return solver.InitialTour{}, fmt.Errorf("--initial: %w", err)
	}
	return solver.InitialTour{Routes: routes, File: f.initial.value}, nil
}

// choose returns the algorithm that is named, or else the usual one. If that lacks a parameter
// that was given, and the papers' algorithm has them all, the user must have meant that one.
func (f *runFlags) choose(c console, in *instances.Instance, usual defaultAlgorithm) (solver.Algorithm, error) {
	if programs := f.programs.algorithms; len(programs) > 0 {
		if len(programs) > 1 || f.algorithm.given {
			return solver.Algorithm{}, errors.New("this runs one algorithm, so give either -a or one --program; " +
				"`antscope compare` races several")
		}
		return programs[0], nil
	}
	a, err := solver.Find(f.algorithm.or(usual(in)))
	if err != nil || f.algorithm.given {
		return a, err
	}
	classic, err := solver.Find(job.ToStudy(in))
	if missing := f.parameters.lackedBy(a); missing != "" && f.parameters.lackedBy(classic) == "" {
		c.notef("note: %s has no --%s, so %s is used; -a chooses the algorithm", a.Name, missing, classic.Name)
		return classic, err
	}
	return a, nil
}
