package cli

import (
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
)

// instanceFlags say how to read an instance.
type instanceFlags struct{ metric *checked[string] }

func addInstanceFlags(cmd *cobra.Command) *instanceFlags {
	f := &instanceFlags{metric: oneOf("real", "rounded", "latlon", "lonlat")}
	section(cmd, "Instance", func(flags *pflag.FlagSet) {
		flags.Var(f.metric, "metric", "how coordinates become distances: real, rounded, latlon or lonlat")
	})
	return f
}

// read returns a job that has only its instance.
func (f *instanceFlags) read(source string) (j job.Job, err error) {
	j = job.Job{Source: source, Options: instances.Options{Metric: f.metric.value}}
	j.Instance, err = instances.Load(source, j.Options)
	return j, err
}

// load is read, and passes on the instance's notes.
func (f *instanceFlags) load(c console, source string) (job.Job, error) {
	j, err := f.read(source)
	if err != nil {
		return j, err
	}
	for _, note := range j.Instance.Notes() {
		c.notef("note: %s: %s", j.Instance.Name(), note)
	}
	return j, nil
}
