package table

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// guessAxes takes two columns of numbers side by side for x and y,
// if there is no other but one that numbers the cities, and nothing says that they are something else.
func (t points) guessAxes() error {
	numeric := t.free(profile.numeric)
	if t.plan.Open(columns.ID) && len(numeric) > 2 {
		distinct, gapless := t.numbering(numeric[0])
		if gapless || distinct && t.haveFractions(numeric[1:3]) {
			t.plan[columns.ID] = numeric[0]
			numeric = numeric[1:]
		}
	}
	possible := slices.DeleteFunc(slices.Clone(numeric), func(i int) bool {
		return columns.IsNoCoordinate(cell(t.header, i))
	})
	if err := t.refuseAddresses(possible); err != nil {
		return err
	}
	switch first := t.body.rows[0]; {
	case len(numeric) == 1 && t.sep == ',' && strings.Contains(cell(t.cellsOf(first), numeric[0]), ","):
		err := first.Errorf("%s may be one number or two", text.Quote(t.cellsOf(first)[numeric[0]]))
		return found.Advise(err, advice("if it is x and y", "xy=%d", numeric[0]+1))
	case len(possible) < 2 && len(numeric) >= 2:
		return fmt.Errorf("the headings %s name no coordinates; add columns x and y, or lat and lon", text.QuoteAll(t.header))
	case len(possible) < 2:
		return first.Errorf("%s does not have two coordinates; "+
			"give a row of x and y for each city, a distance matrix, a list of roads or a TSPLIB file",
			text.Quote(first.Text))
	case len(possible) == 2 && possible[1] == possible[0]+1:
		t.plan[columns.X] = possible[0]
		t.plan[columns.Y] = possible[1]
		return nil
	}
	return t.unclear(possible)
}

func (t points) haveFractions(at []int) bool {
	return every(at, func(i int) bool { return t.profiles[i].fractions > 0 })
}
