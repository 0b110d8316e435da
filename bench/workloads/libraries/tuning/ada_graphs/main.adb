--  GNAT.Graphs: build a graph, and find its strongly connected components. Argument 1 = rounds.
with Ada.Command_Line, Ada.Text_IO;
with GNAT.Graphs;
procedure Main is
   type U64 is mod 2 ** 64;
   Vertices : constant := 2_000;
   Edges    : constant := 4_000;
   function Hash (Id : Natural) return GNAT.Bucket_Range_Type is (GNAT.Bucket_Range_Type (Id));
   package Graphs is new GNAT.Graphs.Directed_Graphs (Natural, 0, Hash, "=", Natural, 0, Hash, "=");
   use Graphs;
   Seed, Sum : U64 := 1;

   function Random_Vertex return Positive is
   begin
      Seed := Seed * 6364136223846793005 + 1442695040888963407;
      return 1 + Natural (Seed / 2 ** 40 mod Vertices);
   end Random_Vertex;
begin
   for Round in 1 .. Integer'Value (Ada.Command_Line.Argument (1)) loop
      declare
         Graph : Directed_Graph := Create (Vertices, Edges);
      begin
         for Vertex in 1 .. Vertices loop
            Add_Vertex (Graph, Vertex);
         end loop;
         for Edge in 1 .. Edges loop
            Add_Edge (Graph, Edge, 1 + Edge mod Vertices, Random_Vertex);
         end loop;
         Find_Components (Graph);
         for Vertex in 1 .. Vertices loop
            Sum := Sum * 31 + U64 (Component (Graph, Vertex));
         end loop;
         Destroy (Graph);
      end;
   end loop;
   Ada.Text_IO.Put_Line (Sum'Image);
end Main;
