package tourtext

import (
	"slices"
	"strings"
	"testing"
)

func TestALineIsSplitButNeverAName(t *testing.T) {
	splitter := NewSplitter([]string{"Ash", "Ash Vale", "Frankfurt (Oder)", "Cork, IE", "Aix-en-Provence", ""})
	for line, want := range map[string]string{
		"ash  vale -> Ash":                 "ash  vale|Ash",
		"['Cork, IE', 'Frankfurt (Oder)']": "[|Cork, IE|Frankfurt (Oder)|]",
		"Ash-Aix-en-Provence-Ash Vale":     "Ash|Aix-en-Provence|Ash Vale",
		"0-3-1 -1, 2e-3=>np.int64(4)":      "0|3|1|-1|2e-3|4",
		"best=41.5; Ashford→Ash":           "best|=|41.5|Ashford|Ash",
	} {
		var texts []string
		for _, item := range splitter.Split(line) {
			texts = append(texts, item.Text)
		}
		if got := strings.Join(texts, "|"); got != want {
			t.Errorf("%s gives %s, want %s", line, got, want)
		}
	}
}

func TestTheNumbersBesideATourKeepTheirLabels(t *testing.T) {
	found := NewFinder([]int{10, 20, 30}, nil).Find("Step 7, best length: 41.5 30 10 20 30 (0.2 s)")
	var labels []string
	for _, f := range found.Figures {
		labels = append(labels, f.Label+" "+f.Text)
	}
	want := []string{"step 7", "best length 41.5", " 0.2"}
	if len(found.Tours) != 1 || !slices.Equal(found.Tours[0], []int{2, 0, 1}) || !slices.Equal(labels, want) {
		t.Errorf("%+v", found)
	}
}
