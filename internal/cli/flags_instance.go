package cli

import (
	"errors"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
)

// instanceFlags say how to read an instance, and what to ask of it.
type instanceFlags struct {
	options            instances.Options // Those that need no checking here.
	metric, clusterBy  *checked[string]
	salesmen, clusters *checked[int]
}

func addInstanceFlags(cmd *cobra.Command) *instanceFlags {
	f := &instanceFlags{
		metric: oneOf("real", "rounded", "latlon", "lonlat"), clusterBy: oneOf("kmeans", "order"), salesmen: count(), clusters: count(),
	}
	section(cmd, "Instance", func(flags *pflag.FlagSet) {
		flags.Var(f.metric, "metric", "how coordinates become distances: real, rounded, latlon or lonlat")
		flags.StringVar(&f.options.Columns, "columns", "", "what a table holds, as a `LIST`: name,-,x,y or lat=Breite,lon=3 or matrix")
		flags.BoolVar(&f.options.Open, "open", false, "find a path, not a round trip")
		flags.StringVar(&f.options.Start, "start", "", "start the path at this `CITY`, by id or name")
		flags.StringVar(&f.options.End, "end", "", "end the path at this `CITY`")
		flags.Var(f.salesmen, "salesmen", "share the cities among N salesmen, and shorten the longest route")
		flags.Var(f.clusters, "clusters", "make N clusters, each to be visited in one stretch")
		flags.Var(f.clusterBy, "cluster-by", "how to make them: kmeans (the default) or order")
		flags.StringVar(&f.options.Depot, "depot", "", "the `CITY` where the salesmen start (default: the first)")
	})
	return f
}

// read returns a job that has only its instance.
func (f *instanceFlags) read(source string) (j job.Job, err error) {
	o := f.options
	o.Metric, o.ClusterBy, o.Salesmen, o.Clusters = f.metric.value, f.clusterBy.value, f.salesmen.value, f.clusters.value
	j = job.Job{Source: source, Options: o}
	if j.Instance, err = instances.Load(source, o); errors.Is(err, instances.ErrOption) {
		err = misuse(err)
	}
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
