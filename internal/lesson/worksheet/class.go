package worksheet

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/picture/page"
)

// MostSheets is the size of the largest class set.
const MostSheets = 1000

// classCities is the number of cities on every sheet of a class set, so that all students have as much work.
const classCities = 5

// sheetsPerKeyPage is how many sheets have both their rows of the key on one page.
const sheetsPerKeyPage = 20

// NewClassSet returns some numbered sheets, each with other numbers. Its answers are a key without the working.
// A sheet depends only on the seed and its number, so a larger set starts with the same sheets.
func NewClassSet(ctx context.Context, algorithm string, seed uint64, count int) (Sheet, error) {
	index, err := indexOf(algorithm)
	if err != nil {
		return Sheet{}, err
	}
	var set Sheet
	var keys []key
	for sheet := 1; sheet <= count; sheet++ {
		random := repro.NewStream(seed, index, sheet)
		w, err := drawSheet(ctx, colonies[index], classCities, &random, fmt.Sprintf(", sheet %d", sheet))
		if err != nil {
			return Sheet{}, err
		}
		set.Questions = append(set.Questions, w.Questions...)
		w.key.sheet = sheet
		keys = append(keys, w.key)
	}
	for onPage := range slices.Chunk(keys, sheetsPerKeyPage) {
		set.Answers = append(set.Answers, keyPage(onPage, seed)...)
	}
	return set, nil
}

// A key has the results of one sheet, in two rows: those of the first two questions, and those of the others.
type key struct {
	algorithm     string // Its title.
	sheet         int
	tour, updates []result
}

// A result is a cell of the key, and the head of its column.
type result struct{ head, text string }

func keyPage(keys []key, seed uint64) page.Document {
	first := keys[0]
	last := keys[len(keys)-1]
	return page.Document{
		page.Title(fmt.Sprintf("Key: %s, sheets %d to %d", first.algorithm, first.sheet, last.sheet)),
		paragraph("Keep this from the class. The set has --seed %d.", seed),
		page.Heading("The first move, and the tour"),
		keyTable(keys, func(k key) []result { return k.tour }),
		page.Heading("Lengths and pheromone"),
		keyTable(keys, func(k key) []result { return k.updates }),
	}
}

// keyTable has a row for each sheet. Some sheets ask for fewer edges than others, and their last cells are empty.
func keyTable(keys []key, resultsOf func(key) []result) page.Table {
	longest := slices.MaxFunc(keys, func(a, b key) int { return len(resultsOf(a)) - len(resultsOf(b)) })
	head := []string{"Sheet"}
	for _, r := range resultsOf(longest) {
		head = append(head, r.head)
	}
	table := page.Table{head}
	for _, k := range keys {
		row := make([]string, len(head))
		row[0] = strconv.Itoa(k.sheet)
		for i, r := range resultsOf(k) {
			row[i+1] = r.text
		}
		table = append(table, row)
	}
	return table
}
