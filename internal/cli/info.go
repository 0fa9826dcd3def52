package cli

import (
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/report"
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

func infoCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use: "info INSTANCE", Short: "Show how an instance was read", Args: arguments(1, 1),
		Example: "  antscope info towns.csv\n  antscope info towns.csv --columns name,-,lat,lon --json",
	}
	instance := addInstanceFlags(cmd)
	asJSON := cmd.Flags().Bool("json", false, "print one JSON object")
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		j, err := instance.read(args[0])
		if err != nil {
			return err
		}
		if *asJSON {
			return report.JSON(c.out, inform(j.Instance))
		}
		return c.print(report.Fields(infoRows(j.Instance)))
	}
	return cmd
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
		Name: in.Name(), Cities: in.Len(), Metric: in.Metric(), Symmetric: in.Symmetric(),
		Optimum: format.Known(in.Optimum()), Notes: append([]string{}, in.Notes()...),
		Reading: in.Reading(), MissingRoads: in.HasMissingRoads(), Open: open, Start: id(start), End: id(end),
	}
	i.Clusters, i.Salesmen = job.FleetSize(in)
	if f := in.Fleet(); f != nil {
		i.Depot = id(f.Depot)
	}
	return i
}

func infoRows(in *instances.Instance) [][2]string {
	i, answer := inform(in), map[bool]string{true: "yes", false: "no"}
	when := func(applies bool, text string) string { return map[bool]string{true: text}[applies] }
	city := func(city int) string {
		if city < 0 {
			return ""
		}
		return strconv.Itoa(in.ID(city)) + when(in.CityName(city) != "", " ("+in.CityName(city)+")")
	}
	first, optimum := city(0), "not known"
	for axis, v := range in.Coordinates(0) {
		first += ", " + in.CoordinateNames()[axis] + " " + format.Length(v)
	}
	if i.Optimum != nil {
		optimum = format.Length(*i.Optimum)
	}
	_, start, end := in.Path()
	rows := [][2]string{
		{"name", i.Name}, {"format", i.Format + when(i.Gzip, ", packed with gzip")}, {"encoding", i.Encoding},
		{"separator", i.Separator + when(i.DecimalComma, ", with decimal commas")}, {"columns", i.Columns},
		{"cities", strconv.Itoa(i.Cities)}, {"first city", first},
		{"metric", i.Metric + metricMeanings[i.Metric]}, {"symmetric", answer[i.Symmetric]},
		{"open path", when(i.Open, "yes")}, {"start", city(start)}, {"end", city(end)},
	}
	if f := in.Fleet(); f != nil {
		rows = append(rows, [][2]string{
			{"salesmen", strconv.Itoa(f.Salesmen)}, {"clusters", when(f.Declared, strconv.Itoa(i.Clusters))}, {"depot", city(f.Depot)},
		}...)
	}
	rows = append(rows, [][2]string{{"optimum", optimum}, {".opt.tour file", when(i.Format == "TSPLIB", answer[in.OptimalTour() != nil])}}...)
	for _, note := range i.Notes {
		rows = append(rows, [2]string{"note", note})
	}
	return slices.DeleteFunc(rows, func(row [2]string) bool { return row[1] == "" })
}

var metricMeanings = map[string]string{
	"real": " (straight lines, not rounded)", "latlon": " (great-circle kilometres)", "lonlat": " (great-circle kilometres)",
}
