package cli

import (
	"context"
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/solver"
)

// information is what `info --json` prints. Cities go by their ids, and what does not apply is left out.
type information struct {
	Name      string   `json:"name"`
	Cities    int      `json:"cities"`
	Metric    string   `json:"metric"`
	Symmetric bool     `json:"symmetric"`
	Clusters  int      `json:"clusters"`
	Optimum   *float64 `json:"optimum"`
	Notes     []string `json:"notes"`
	instances.Reading
	MissingRoads bool `json:"missing_roads,omitempty"`
	Open         bool `json:"open,omitempty"`
	Start        *int `json:"start,omitempty"`
	End          *int `json:"end,omitempty"`
	Salesmen     int  `json:"salesmen,omitempty"`
	Depot        *int `json:"depot,omitempty"`
}

// boundedInformation is what `info --json --bound` prints.
type boundedInformation struct {
	information
	bounding
}

// bounding is what --bound adds: a length that no tour can beat, or else null and the reason.
type bounding struct {
	LowerBound *float64 `json:"lower_bound"`
	NoBound    string   `json:"no_bound,omitempty"`
}

func infoCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use: "info INSTANCE", Short: "Show how an instance was read", Args: arguments(1, 1),
		Example: "  antscope info towns.csv\n  antscope info towns.csv --columns name,-,lat,lon --json\n  antscope info " +
			"europe --bound",
	}
	instance := addInstanceFlags(cmd)
	asJSON := cmd.Flags().Bool("json", false, "print one JSON object")
	withBound := cmd.Flags().Bool("bound", false, "also work out a lower bound: a length that no tour can beat")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		j, err := instance.read(args[0])
		if err != nil {
			return err
		}
		var b bounding
		if *withBound {
			b = findBound(cmd.Context(), j.Instance)
		}
		switch {
		case *asJSON && *withBound:
			err = report.JSON(c.out, boundedInformation{inform(j.Instance), b})
		case *asJSON:
			err = report.JSON(c.out, inform(j.Instance))
		default:
			err = c.print(report.Fields(infoRows(j.Instance, b)))
		}
		return err
	}
	return cmd
}

func findBound(ctx context.Context, in *instances.Instance) bounding {
	if length, ok := solver.LowerBound(ctx, in, nil); ok {
		return bounding{LowerBound: &length}
	}
	switch open, _, _ := in.Path(); {
	case open:
		return bounding{NoBound: "bounds are for round trips, and this is a path"}
	case in.Fleet() != nil:
		return bounding{NoBound: "bounds are for one salesman without clusters"}
	case in.HasMissingRoads():
		return bounding{NoBound: "bounds need a road between every two cities; " +
			"--metric shortest gives one that holds here too"}
	}
	return bounding{NoBound: fmt.Sprintf("%d cities are too many, as a bound looks at every road between them", in.Len())}
}

func (b bounding) String() string {
	switch {
	case b.LowerBound != nil:
		return format.Length(*b.LowerBound)
	case b.NoBound != "":
		return "none: " + b.NoBound
	}
	return ""
}

func inform(in *instances.Instance) information {
	id := func(city int) *int {
		if city < 0 {
			return nil
		}
		return new(in.ID(city))
	}
	open, start, end := in.Path()
	i := information{
		Name:         in.Name(),
		Cities:       in.Len(),
		Metric:       in.Metric(),
		Symmetric:    in.Symmetric(),
		Optimum:      format.Known(in.Optimum()),
		Notes:        append([]string{}, in.Notes()...),
		Reading:      in.Reading(),
		MissingRoads: in.HasMissingRoads(),
		Open:         open,
		Start:        id(start),
		End:          id(end),
	}
	i.Clusters, i.Salesmen = job.FleetSize(in)
	if f := in.Fleet(); f != nil {
		i.Depot = id(f.Depot)
	}
	return i
}

// infoRows returns the lines of the report, without those that do not apply.
func infoRows(in *instances.Instance, b bounding) [][2]string {
	var rows [][2]string
	add := func(name string, values ...string) {
		for _, value := range values {
			if value != "" {
				rows = append(rows, [2]string{name, value})
			}
		}
	}
	i := inform(in)
	add("name", i.Name)
	add("format", i.Format+when(i.Gzip, ", packed with gzip"))
	add("evidence", i.Evidence...)
	add("encoding", i.Encoding)
	add("separator", i.Separator+when(i.DecimalComma && i.Separator != "", ", with decimal commas"))
	add("columns", i.Columns)
	add("cities", strconv.Itoa(i.Cities))
	first := cityLabel(in, 0)
	for axis, v := range in.Coordinates(0) {
		first += ", " + in.CoordinateNames()[axis] + " " + format.Length(v)
	}
	add("first city", first)
	add("metric", i.Metric+metricMeanings[i.Metric])
	add("symmetric", yesOrNo(i.Symmetric))
	_, start, end := in.Path()
	add("open path", when(i.Open, "yes"))
	add("start", cityLabel(in, start))
	add("end", cityLabel(in, end))
	if f := in.Fleet(); f != nil {
		add("salesmen", strconv.Itoa(f.Salesmen))
		add("clusters", when(f.Declared, strconv.Itoa(i.Clusters)))
		add("depot", cityLabel(in, f.Depot))
	}
	if i.Optimum != nil {
		add("optimum", format.Length(*i.Optimum))
	} else {
		add("optimum", "not known")
	}
	add("lower bound", b.String())
	add(".opt.tour file", when(i.Format == "TSPLIB", yesOrNo(in.OptimalTour() != nil)))
	add("note", i.Notes...)
	return rows
}

// cityLabel returns a city's id and any name, or "" for a city that is not chosen.
func cityLabel(in *instances.Instance, city int) string {
	if city < 0 {
		return ""
	}
	return strconv.Itoa(in.ID(city)) + when(in.CityName(city) != "", " ("+in.CityName(city)+")")
}

func when(applies bool, text string) string {
	if applies {
		return text
	}
	return ""
}

func yesOrNo(answer bool) string {
	if answer {
		return "yes"
	}
	return "no"
}

var metricMeanings = map[string]string{
	"real":   " (straight lines, not rounded)",
	"latlon": " (great-circle kilometres)",
	"lonlat": " (great-circle kilometres)",
}
