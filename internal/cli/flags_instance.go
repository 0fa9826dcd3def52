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
	known              *reading // What has been read for the live view, or nil.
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
		metric:    oneOf("shortest", "real", "rounded", "latlon", "lonlat"),
		clusterBy: oneOf("kmeans", "order", "random"),
		salesmen:  count(),
		clusters:  count(),
	}
	section(cmd, "Instance", func(flags *pflag.FlagSet) {
		flags.Var(f.metric, "metric", "how to measure: real, rounded, latlon or lonlat for points; "+
			"shortest for roads, which may then pass a city twice")
		flags.StringVar(&f.options.Columns, "columns", "", "what a table holds, as a `LIST`: "+
			"name,-,x,y or lat=Breite,lon=3 or distance=minutes or matrix or sheet=2")
		flags.StringVar(&f.options.Lines, "lines", "", "read only this `RANGE` of a table's lines: 2:8 or 2: or 1,5:8")
		flags.BoolVar(&f.options.Open, "open", false, "find a path, not a round trip")
		flags.StringVar(&f.options.Start, "start", "", "start the path at this `CITY`, by id or name")
		flags.StringVar(&f.options.End, "end", "", "end the path at this `CITY`")
		flags.Var(f.salesmen, "salesmen", "share the cities among N salesmen, and shorten the longest route")
		flags.Var(f.clusters, "clusters", "make N clusters, each to be visited in one stretch")
		flags.Var(f.clusterBy, "cluster-by", "how to make them: kmeans (the default), order or random")
		flags.Var(&f.depots, "depot", "the `CITY` where the salesmen start (default: the first)")
	})
	return f
}

// read returns a job that has only its instance.
func (f *instanceFlags) read(source string) (job.Job, error) {
	if f.known != nil {
		return f.known.job, f.known.err
	}
	j, file, err := f.open(source)
	if err != nil {
		return j, err
	}
	return withAttempt(j, file.Try(j.Options))
}

// open returns a job that has only its source and its options, and the file to read with them.
func (f *instanceFlags) open(source string) (job.Job, *instances.File, error) {
	j := job.Job{Source: source, Options: f.options}
	if len(f.depots) > 1 {
		return j, nil, usagef("--depot is given for %s, but all the salesmen start at one city; keep one",
			format.Printable(f.depots.String()))
	}
	j.Options.Depot = f.depots.String()
	j.Options.Metric = f.metric.value
	j.Options.ClusterBy = f.clusterBy.value
	j.Options.Salesmen = f.salesmen.value
	j.Options.Clusters = f.clusters.value
	file, err := instances.Open(source)
	return j, file, err
}

// withAttempt gives a job the instance that was read. The refusal of a table shows how its lines were split.
func withAttempt(j job.Job, attempt instances.Attempt) (job.Job, error) {
	j.Instance = attempt.Instance
	switch {
	case errors.Is(attempt.Err, instances.ErrOption):
		return j, misuse(attempt.Err)
	case attempt.Err != nil && attempt.Table != nil:
		return j, fmt.Errorf("%w\n%s", attempt.Err, splitLines(attempt.Table))
	}
	return j, attempt.Err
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
