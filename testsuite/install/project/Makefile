main: main.o search.o
