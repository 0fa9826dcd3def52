package instances

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/text"
)

// Options change how an instance is read and what is asked of it. The zero value reads it as it is.
// A city is given by its id or by its name.
type Options struct {
	// Metric overrides how coordinates become distances: "real" (straight
	// lines), "rounded" (the same, to whole numbers), or "latlon" or "lonlat"
	// (great-circle kilometres between places given in decimal degrees). For a matrix or a list
	// of roads it may be "shortest": the shortest way along the roads, which may pass other cities.
	Metric string
	// Columns says what a table holds: "points", "matrix" or "roads", the role of each column as in
	// "name,-,x,y", or the column of each role as in "lat=Breite,lon=3" or "distance=minutes".
	// It may add "one-way" or "two-way" for roads, "upper" or "lower" for a triangle, and "sheet=NAME" for a workbook.
	Columns string
	// Lines chooses the lines of a table to read, counted from 1: "2:8", "2:" or "1,5:8". In a workbook
	// they are rows, and in JSON the entries of the list. The zero value reads all of them.
	Lines string

	// Open asks for a path and not a round trip.
	Open bool
	// Start and End fix the ends of a path. Either implies Open, unless both name the same city.
	Start, End string

	// Salesmen is how many share the cities. Zero leaves it to the file, which usually means one.
	Salesmen int
	// Clusters is how many clusters to make, in place of any that the file has.
	Clusters int
	// ClusterBy is how to make them: "kmeans", which is the default, "order", or "random", which is the same
	// shuffle on every run.
	ClusterBy string
	// Depot is where the salesmen start, in place of the file's depot or its first city.
	Depot string
}

// ErrOption is matched by [errors.Is] when the fault lies in the [Options] and not in the file.
var ErrOption = errors.New("bad option")

type optionError struct{ error }

func (e optionError) Unwrap() error { return e.error }

func (optionError) Is(target error) bool { return target == ErrOption }

func optionErrorf(message string, args ...any) error {
	return optionError{fmt.Errorf(message, args...)}
}

// check finds the mistakes that show without a file.
func (o Options) check() error {
	switch {
	case o.Salesmen < 0 || o.Clusters < 0:
		return optionErrorf("--salesmen and --clusters must be whole numbers from 1 up")
	case !slices.Contains([]string{"", byKMeans, byOrder, byRandom}, o.ClusterBy):
		return optionErrorf("--cluster-by must be kmeans, order or random, not %s", text.Quote(o.ClusterBy))
	case o.ClusterBy != "" && o.Clusters == 0:
		return optionErrorf("--cluster-by needs a number of clusters; add --clusters K")
	case o.Depot != "" && o.asksForPath():
		return optionErrorf("--depot is for round trips and does not go with --open, --start or --end; " +
			"a path begins at --start")
	}
	return nil
}

func (o Options) asksForPath() bool { return o.Open || strings.TrimSpace(o.Start+o.End) != "" }
