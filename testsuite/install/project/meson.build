project('search', 'c')
executable('main', 'main.c', 'search.c')
