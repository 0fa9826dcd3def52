package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
)

// instanceFlags say how to read an instance, and what to ask of it.
type instanceFlags struct {
	options            instances.Options // Those that need no checking here.
	metric, clusterBy  *checked[string]
	salesmen, clusters *checked[int]
	depots             cities
}

// cities is a flag that keeps each city that it is given, so that a second does not silently replace the first.
type cities []string

func (c *cities) Set(city string) error {
	if !slices.Contains(*c, city) {
		*c = append(*c, city)
	}
	return nil
}

func (c *cities) String() string { return strings.Join(*c, ", ") }

func (*cities) isRepeatable() bool { return true }

func (*cities) Type() string { return "string" }

func addInstanceFlags(cmd *cobra.Command) *instanceFlags {
	f := &instanceFlags{
		metric: oneOf("shortest", "real", "rounded", "latlon", "lonlat"), clusterBy: oneOf("kmeans", "order"), salesmen: count(), clusters: count(),
	}
	section(cmd, "Instance", func(flags *pflag.FlagSet) {
		flags.Var(f.metric, "metric", "how to measure: real, rounded, latlon or lonlat for points; shortest for roads, which may then pass a city twice")
		flags.StringVar(&f.options.Columns, "columns", "", "what a table holds, as a `LIST`: name,-,x,y or lat=Breite,lon=3 or distance=minutes or matrix or sheet=2")
		flags.BoolVar(&f.options.Open, "open", false, "find a path, not a round trip")
		flags.StringVar(&f.options.Start, "start", "", "start the path at this `CITY`, by id or name")
		flags.StringVar(&f.options.End, "end", "", "end the path at this `CITY`")
		flags.Var(f.salesmen, "salesmen", "share the cities among N salesmen, and shorten the longest route")
		flags.Var(f.clusters, "clusters", "make N clusters, each to be visited in one stretch")
		flags.Var(f.clusterBy, "cluster-by", "how to make them: kmeans (the default) or order")
		flags.Var(&f.depots, "depot", "the `CITY` where the salesmen start (default: the first)")
	})
	return f
}

// read returns a job that has only its instance.
func (f *instanceFlags) read(source string) (j job.Job, err error) {
	if len(f.depots) > 1 {
		return j, usagef("--depot is given for %s, but all the salesmen start at one city; keep one", format.Printable(f.depots.String()))
	}
	o := f.options
	o.Depot = f.depots.String()
	o.Metric = f.metric.value
	o.ClusterBy = f.clusterBy.value
	o.Salesmen = f.salesmen.value
	o.Clusters = f.clusters.value
	j = job.Job{Source: source, Options: o}
	if j.Instance, err = instances.Load(source, o); errors.Is(err, instances.ErrOption) {
		err = misuse(err)
	}
	return j, err
}

// load is read for a search. It passes on the instance's notes, and refuses one that plainly has no tour.
func (f *instanceFlags) load(c console, source string) (job.Job, error) {
	j, err := f.read(source)
	if err != nil {
		return j, err
	}
	notes := j.Instance.Notes()
	fault := j.Instance.Solvable()
	if fault != nil {
		c.passOn(j, slices.DeleteFunc(notes, func(note string) bool { return note == fault.Error() }))
		return j, fmt.Errorf("%s: %w", j.Instance.Name(), fault)
	}
	c.passOn(j, notes)
	return j, nil
}

func (c console) passOn(j job.Job, notes []string) {
	for _, note := range notes {
		c.notef("note: %s: %s", j.Instance.Name(), note)
	}
}
