package table

import (
	"slices"
	"strings"
)

// findSeparator picks the separator that splits the first lines into numbers.
func findSeparator(sample []string) separator {
	for _, line := range sample {
		declared, ok := strings.CutPrefix(strings.ToLower(strings.Trim(line, `"`)), "sep=")
		if ok && len(declared) == 1 && separatorNames[separator(declared[0])] != "" {
			return separator(declared[0])
		}
	}
	candidates := []separator{'\t', ';', '|', ',', spaces}
	rows := map[separator]int{}
	shares := map[separator]float64{}
	mostRows := 0
	for _, sep := range candidates {
		rows[sep], shares[sep] = sep.try(sample)
		mostRows = max(mostRows, rows[sep])
	}
	for _, sep := range candidates {
		holders := 0
		for _, line := range sample {
			if strings.IndexByte(line, byte(sep)) >= 0 {
				holders++
			}
		}
		spacedRows := float64(rows[spaces])
		areTabsAmongSpaces := rows[spaces] > rows[sep] && shares[spaces] > 0.9*spacedRows
		areDecimalCommas := rows[spaces] >= max(1, rows[sep]) && shares[spaces] > shares[sep]+float64(0.3*spacedRows)
		switch {
		case sep == '\t' && areTabsAmongSpaces, sep == ',' && areDecimalCommas:
		case mostRows > 0 && 2*rows[sep] > mostRows, mostRows == 0 && 2*holders > len(sample):
			return sep
		}
	}
	return spaces
}

// try returns how many lines split into what can be data,
// and the sum over those of the share of cells that are numbers.
func (sep separator) try(lines []string) (rows int, share float64) {
	var cells []string
	for _, line := range lines {
		cells, _ = sep.split(cells[:0], line)
		cells = slices.DeleteFunc(cells, func(cell string) bool { return cell == "" })
		numbers := 0
		words := 0
		located := false
		for _, cell := range cells {
			switch {
			case isValue(cell) && (sep == ';' || !strings.Contains(cell, " ")), isAngle(cell):
				numbers++
			case isWKT(cell), len(cells) > 1 && strings.Contains(cell, ",") && isPair(cell):
				located = true
			case hasLetter(cell):
				words++
			}
		}
		isRoad := sep != spaces && numbers == 1 && words >= 2 && words+1 == len(cells)
		if numbers >= 2 || located || isRoad {
			rows++
			share += float64(numbers) / float64(len(cells))
		}
	}
	return rows, share
}
