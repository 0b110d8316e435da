// Go's checks of indices and slices.
// { dg-do run }
// { dg-era-needs-gcc 14 }
// { dg-options "-fno-inline -fno-ipa-cp -fno-ipa-vrp" }
// { dg-era-fails 1 {index out of range \[3\] with length 3} }
package main

import "os"

func keepPositive(items []int) int {
	kept := 0
	for _, item := range items {
		if item > 0 {
			items[kept] = item // { dg-era check }
			kept++
		}
	}
	return kept
}

func secondHalf(text string, from int) string {
	if from < 0 || from > len(text) {
		return ""
	}
	return text[from+(len(text)-from)/2:] // { dg-era check }
}

func sum(items []int, n int) int {
	total := 0
	for i := 0; i < n; i++ {
		total += items[i] // { dg-era guarded }
	}
	return total
}

func main() {
	defer func() {
		if failure := recover(); failure != nil {
			println(failure.(error).Error())
			os.Exit(1)
		}
	}()
	items := []int{1, -2, 3}
	if keepPositive(items) != 2 || secondHalf("abcde", 1) != "de" ||
		sum(items, len(os.Args)+2) != 7 {
		os.Exit(2)
	}
}
