--  The types that the kernels share. Each kernel is in the file of its name.

package Arrays is
   pragma Pure;

   type Integer_Array is array (Positive range <>) of Integer;
   type Vector is array (Positive range <>) of Float;
   type Matrix is array (Positive range <>, Positive range <>) of Float;
end Arrays;
