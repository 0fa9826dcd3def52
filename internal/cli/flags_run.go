package cli

import (
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

// runFlags are all the flags that decide one run.
type runFlags struct {
	algorithm  *checked[string]
	seed       *checked[uint64]
	threads    *checked[int]
	instance   *instanceFlags
	parameters *parameterFlags
	stop       *stopFlags
}

const maxThreads = 256

func addRunFlags(cmd *cobra.Command, algorithmHelp string) *runFlags {
	f := &runFlags{algorithm: text("NAME"), seed: seedValue(), threads: count()}
	section(cmd, "Solver", func(flags *pflag.FlagSet) {
		flags.VarP(f.algorithm, "algorithm", "a", algorithmHelp)
		flags.Var(f.seed, "seed", "the random seed; without it one is drawn and shown")
		flags.Var(f.threads, "threads", "the most threads to use, which never changes a result")
	})
	f.parameters, f.stop, f.instance = addParameterFlags(cmd), addStopFlags(cmd), addInstanceFlags(cmd)
	return f
}

// job reads the instance, and checks the flags against it.
func (f *runFlags) job(c console, source string, usual func(*instances.Instance) string) (job.Job, error) {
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
	j.Config.Seed, j.Config.Threads = f.seed.or(job.DrawSeed()), min(f.threads.value, maxThreads)
	if j.Config.Stop, err = f.stop.stop().Rules(j.Instance); err != nil {
		return j, misuse(err)
	}
	_, err = j.Config.Settings(j.Instance)
	return j, misuse(err)
}

// choose returns the algorithm that is named, or else the usual one. If that lacks a parameter
// that was given, and the papers' algorithm has them all, the user must have had that one in mind.
func (f *runFlags) choose(c console, in *instances.Instance, usual func(*instances.Instance) string) (solver.Algorithm, error) {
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
